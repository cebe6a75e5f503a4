import { causeOf } from 'ngx-seo-head/internal/site';
import { version } from '../package.json';
import { auditCommand } from './audit/command';
import { AUDIT_HELP, HELP, IMAGES_HELP, SITEMAP_HELP, SNAPSHOT_HELP } from './help';
import { imagesCommand } from './images/command';
import { masksFor } from './secrets';
import { sitemapCommand } from './sitemap/command';
import { snapshotCommand } from './snapshot/command';
import { escaping, InputError, printable, type Terminal } from './terminal';
import { withThen } from './then';

const AFTER_SNAPSHOT = { images: imagesCommand, sitemap: sitemapCommand };

const COMMANDS = new Map([
  ['audit', { help: AUDIT_HELP, run: auditCommand }],
  ['sitemap', { help: SITEMAP_HELP, run: sitemapCommand }],
  ['images', { help: IMAGES_HELP, run: imagesCommand }],
  ['snapshot', { help: SNAPSHOT_HELP, run: withThen(snapshotCommand, AFTER_SNAPSHOT) }],
]);

/** Runs the command line, and gives its exit code. */
export async function run([name, ...args]: string[], streams: Terminal): Promise<number> {
  const masks = masksFor([name ?? '', ...args]);
  const terminal = escaping(streams, masks.output);
  const command = COMMANDS.get(name);
  if ([name, ...args].some((arg) => arg === '--help' || arg === '-h')) {
    terminal.stdout.write(command?.help ?? HELP);
    return 0;
  }
  if ([name, ...args].includes('--version') || name === '-v') {
    terminal.stdout.write(`${version}\n`);
    return 0;
  }
  if (!command) {
    terminal.stderr.write(
      name ? `Unknown command "${printable(masks.error(name))}".\n\n${HELP}` : HELP,
    );
    return 2;
  }
  try {
    return await command.run(args, terminal);
  } catch (error) {
    // A system error, such as a folder that can't be written, names its own cause and path.
    const isInput = error instanceof InputError || !!(error as NodeJS.ErrnoException).syscall;
    const message = isInput ? (error as Error).message : `${name} failed: ${causeOf(error)}`;
    terminal.stderr.write(`ngx-seo-head: ${printable(masks.error(message))}\n`);
    return isInput ? 2 : 1;
  }
}
