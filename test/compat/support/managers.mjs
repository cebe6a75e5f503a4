// Package managers behind one interface. `lock` and `add` write the lock file and fetch no package,
// and `locked` lists the lock file's packages as name@version.
import { tempFolder } from './folder.mjs';
import { PNPM } from './versions.mjs';

export const npm = {
  name: 'npm',
  lock: (app) => app.install(['--package-lock-only']),
  add: (app, tarball) => app.install(['--package-lock-only', tarball]),
  locked: (app) =>
    Object.entries(app.readJson('package-lock.json').packages)
      .filter(([path]) => path)
      .map(([path, { version }]) => `${path.split('node_modules/').at(-1)}@${version}`),
};

/** Fetches pnpm into a folder that lasts as long as the test, with its store and cache. */
export async function fetchPnpm(test) {
  const home = tempFolder(test);
  home.write('package.json', '{}');
  await home.install([`pnpm@${PNPM}`]);
  const env = {
    npm_config_store_dir: home.path('store'),
    npm_config_cache_dir: home.path('cache'),
    npm_config_prefer_offline: 'true',
    // pnpm only warns of a peer conflict by default, and refuses to change a lock file in CI.
    npm_config_strict_peer_dependencies: 'true',
    npm_config_frozen_lockfile: 'false',
  };
  const run = (app, args) =>
    app.runAsync(home.path('node_modules/.bin/pnpm'), args, { env, nice: true });
  return {
    name: 'pnpm',
    lock: (app) => run(app, ['install', '--lockfile-only']),
    add: (app, tarball) => run(app, ['add', '--lockfile-only', tarball]),
    install: (app) => run(app, ['install', '--frozen-lockfile']),
    locked(app) {
      const [, packages] = app.read('pnpm-lock.yaml').split(/^(?:packages|snapshots):$/m);
      return [...packages.matchAll(/^ {2}'?([^\s'].*?)'?:$/gm)].map(([, id]) => id);
    },
  };
}
