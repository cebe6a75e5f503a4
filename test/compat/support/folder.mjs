import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ENV = {
  ...process.env,
  // `npm run` puts the checkout's tools on the PATH, and a new user has none of them.
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.endsWith(join('node_modules', '.bin')))
    .join(delimiter),
  NG_CLI_ANALYTICS: 'false',
  npm_config_include: 'dev',
  // npm's defaults, whatever the user's settings say: a conflict over our peers fails an install.
  // The strict mode would also fail on conflicts deep in Angular's own build tools.
  npm_config_strict_peer_deps: 'false',
  npm_config_legacy_peer_deps: 'false',
  npm_config_force: 'false',
};

/** A folder to run commands and change files in. */
export class Folder {
  constructor(root, env = ENV) {
    this.root = root;
    this.env = env;
  }

  path(file) {
    return join(this.root, file);
  }

  read(file) {
    return readFileSync(this.path(file), 'utf8');
  }

  readJson(file) {
    return JSON.parse(this.read(file));
  }

  write(file, text) {
    writeFileSync(this.path(file), text);
  }

  /** Replaces the first match with `text`, taken literally. Throws when nothing matches. */
  replace(file, pattern, text) {
    const before = this.read(file);
    const after = before.replace(pattern, () => text);
    if (after === before) throw new Error(`${file} has no ${pattern}:\n${before}`);
    this.write(file, after);
  }

  /** Gives all that the command prints. Throws with that when it exits with another status. */
  run(command, args, { status = 0, env } = {}) {
    const result = spawnSync(command, args, {
      cwd: this.root,
      env: { ...this.env, ...env },
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'pipe'],
      maxBuffer: Infinity,
      timeout: 10 * 60_000,
    });
    const output = `${result.stdout ?? ''}${result.stderr ?? ''}`;
    if (result.status === status) return output;
    const ending = result.error?.message ?? result.signal ?? `status ${result.status}`;
    throw new Error(`"${command} ${args.join(' ')}" ended with ${ending}:\n${output}`);
  }

  /** Runs a command of an installed package, and never downloads one. */
  npx(args, options) {
    return this.run('npx', ['--no', '--', ...args], options);
  }
}

export const checkout = new Folder(fileURLToPath(new URL('../../..', import.meta.url)));

/** An empty folder outside the checkout. It goes when the test ends, unless COMPAT_KEEP is set. */
export function tempFolder(test) {
  const root = mkdtempSync(join(tmpdir(), 'ngx-seo-head-'));
  if (process.env.COMPAT_KEEP) console.log(`Keeping ${root}`);
  else test.after(() => rmSync(root, { recursive: true, force: true }));
  return new Folder(root);
}
