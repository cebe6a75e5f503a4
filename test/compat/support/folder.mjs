import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { text as textOf } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

const ENV = {
  ...process.env,
  // `npm run` puts the checkout's tools on the PATH, and a new user has none of them.
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.endsWith(join('node_modules', '.bin')))
    .join(delimiter),
  NG_CLI_ANALYTICS: 'false',
  // As on a user's machine, so that an app's second build finds Angular's cache.
  CI: undefined,
  npm_config_include: 'dev',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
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

  /**
   * Gives all that the command prints. Throws with that when it exits with another status.
   * `nice` is for heavy work, which then gives way to tests that have a time limit.
   */
  run(command, args, options = {}) {
    const call = this.#call(command, args, options);
    return call.outputOf(spawnSync(call.file, call.args, call.settings));
  }

  /** As `run`, for commands that go side by side. */
  async runAsync(command, args, options = {}) {
    const call = this.#call(command, args, options);
    const child = spawn(call.file, call.args, call.settings);
    const [stdout, stderr, [status, signal]] = await Promise.all([
      textOf(child.stdout),
      textOf(child.stderr),
      once(child, 'close'),
    ]);
    return call.outputOf({ stdout, stderr, status, signal });
  }

  #call(command, args, { status = 0, env, nice = false }) {
    return {
      file: nice ? 'nice' : command,
      args: nice ? [command, ...args] : args,
      settings: {
        cwd: this.root,
        env: { ...this.env, ...env },
        encoding: 'utf8',
        stdio: ['ignore', 'pipe', 'pipe'],
        maxBuffer: Infinity,
        timeout: 20 * 60_000,
      },
      outputOf(result) {
        const output = `${result.stdout ?? ''}${result.stderr ?? ''}`;
        if (result.status === status) return output;
        const ending = result.error?.message ?? result.signal ?? `status ${result.status}`;
        throw new Error(`"${command} ${args.join(' ')}" ended with ${ending}:\n${output}`);
      },
    };
  }

  /** Runs `npm install`, and asks the registry only for what npm's cache lacks. */
  async install(args) {
    const install = (mode) => this.runAsync('npm', ['install', mode, ...args], { nice: true });
    try {
      return await install('--prefer-offline');
    } catch (error) {
      // A cached list of versions can be older than the version that is asked for.
      if (!error.message.includes('ETARGET')) throw error;
      return install('--prefer-online');
    }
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
