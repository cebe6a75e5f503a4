// Arguments that a shell or npm has changed on their way here. Left unnoticed, a pattern matches
// nothing, and a private page is listed.
import { InputError } from './terminal';

/** npm has settings of these names, or an `.npmrc` often does. */
const NPM_SETTINGS = ['browser', 'color', 'concurrency', 'config', 'json', 'timeout'];

/** By option, how to write a path so that every shell passes it on. */
const SPELLINGS: Record<string, string> = {
  exclude: 'Leave out the first slash, and use double quotes: --exclude "account/**"',
  block: 'Give the whole URL, with no quotes: --block https://shop.example/api/track',
  fallback: 'Give the name alone, with no quotes: --fallback index.html',
};

/** Refuses a path that Git Bash has made a Windows path of, or whose quotes cmd.exe has left on. */
export function checkShellLeftPaths(values: Record<string, unknown>): void {
  for (const [name, spelling] of Object.entries(SPELLINGS)) {
    for (const value of [values[name] ?? []].flat() as string[]) {
      const cause = /^[a-z]:[\\/]/i.test(value)
        ? 'Git Bash turns an argument that starts with a slash into a Windows path'
        : /^'/.test(value) && 'cmd.exe keeps single quotes as part of the value';
      if (cause) throw new InputError(`--${name} got ${value}. ${cause}. ${spelling}`);
    }
  }
}

/**
 * Refuses a call from `npm run` if npm has taken one of these options for itself. It does when no
 * `--` comes before them, and PowerShell removes a bare `--`.
 */
export function checkNpmKeptNone(names: string[], args: string[]): void {
  const { npm_lifecycle_event: script, npm_lifecycle_script: text = '' } = process.env;
  if (!script || script === 'npx') return;
  for (const name of names) {
    const variable = `npm_config_${name.replaceAll('-', '_')}`;
    const value = process.env[variable];
    if (!value || (NPM_SETTINGS.includes(name) && (value !== 'true' || name === 'json'))) continue;
    // A script may pass the variable on by itself.
    if (text.includes(variable) || args.some((arg) => arg.endsWith(value))) continue;
    throw new InputError(
      `npm took --${name} for itself, as no -- came before it. PowerShell removes a bare one, so put it in quotes: npm run ${script} "--" --${name} …`,
    );
  }
}
