import { siteOptionsIn } from './arguments';
import { InputError, type Terminal } from './terminal';

type Run = (args: string[], terminal: Terminal) => Promise<number>;

/**
 * Gives a command the option `--then NAME`, which runs another command on the same folder and
 * site if all before it passed. `npm run` adds a user's flags to the end of a script, so in `a && b` they never
 * reach `a`. In `a --then b` they do, in any shell.
 */
export function withThen(first: Run, followers: Record<string, Run>): Run {
  return async (given, terminal) => {
    const { args, names } = takeNames(given);
    const unknown = names.find((name) => !Object.hasOwn(followers, name));
    if (unknown !== undefined) {
      throw new InputError(
        `--then takes ${Object.keys(followers).join(' or ')}, not "${unknown}".`,
      );
    }
    const [folder = '-'] = args;
    if (names.length && folder.startsWith('-')) {
      throw new InputError('With --then, the folder comes before the options.');
    }
    // What --json prints must stay one JSON value.
    const later = args.includes('--json')
      ? { stdout: terminal.stderr, stderr: terminal.stderr }
      : terminal;
    let code = await first(args, terminal);
    for (const name of names)
      code ||= await followers[name]([folder, ...siteOptionsIn(args)], later);
    return code;
  };
}

function takeNames(given: string[]): { args: string[]; names: string[] } {
  const args: string[] = [];
  const names: string[] = [];
  for (let index = 0; index < given.length; index++) {
    const arg = given[index];
    // In `pnpm run seo -- --backend URL`, pnpm passes the `--` on too.
    if (arg === '--' && given[index + 1]?.startsWith('--')) continue;
    if (arg === '--then') names.push(given[++index] ?? '');
    else if (arg.startsWith('--then=')) names.push(arg.slice('--then='.length));
    else args.push(arg);
  }
  return { args, names };
}
