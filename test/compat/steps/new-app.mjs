import { delimiter } from 'node:path';
import { Folder } from '../support/folder.mjs';

const VERSIONED_WITH_CLI = /^@angular(-devkit\/|\/(cli|build|ssr)$)/;

/** Runs `ng new` with pinned Angular packages, and installs nothing. The app has a server unless `ssr` is false. */
export async function newApp(parent, { cli, framework, node }, flags, { ssr = true } = {}) {
  const env = { ...parent.env };
  if (node) {
    await parent.install(['--prefix', 'runtime', `node@${node}`]);
    env.PATH = parent.path('runtime/node_modules/.bin') + delimiter + env.PATH;
  }
  const ngNew = [
    'new',
    'shop',
    `--ssr=${ssr}`,
    '--defaults',
    '--skip-install',
    '--skip-git',
    ...flags,
  ];
  parent.run('npx', ['--yes', `@angular/cli@${cli}`, ...ngNew], { env, nice: true });

  const app = new Folder(parent.path('shop'), env);
  const manifest = app.readJson('package.json');
  for (const versions of [manifest.dependencies, manifest.devDependencies]) {
    for (const name of Object.keys(versions).filter((name) => name.startsWith('@angular'))) {
      versions[name] = VERSIONED_WITH_CLI.test(name) ? cli : framework;
    }
  }
  app.write('package.json', JSON.stringify(manifest, null, 2));
  return app;
}
