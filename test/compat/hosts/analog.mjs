import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { tempFolder } from '../support/folder.mjs';
import { ANGULAR, HOSTS } from '../support/versions.mjs';
import { assertHeads, assertSiteFiles, ngAdd, readerOf } from './site.mjs';

/** Analog prerenders the front page, and renders the other on request. */
export async function tryAnalog(test, tarball) {
  const app = tempFolder(test);
  cpSync(join(import.meta.dirname, 'analog-app'), app.root, { recursive: true });
  app.write('package.json', JSON.stringify(manifest(), null, 2));
  await app.install([tarball]);
  const output = ngAdd(app);
  app.run('npm', ['run', 'build'], { nice: true });

  const origin = await serve(test, app);
  await assertHeads(readerOf(origin));

  // Do as `ng add` says. The server logs an NG04002 for robots.txt, which it does not have yet.
  const [advice] = /ngx-seo-head sitemap .*/.exec(output);
  app.npx(advice.replace('http://localhost:3000', origin).split(' '));
  await assertSiteFiles((path) => app.read(`public${path}`));
}

function manifest() {
  const { cli, framework } = ANGULAR[HOSTS.major];
  const { platform, router, vite } = HOSTS.analog;
  const names = [
    'common',
    'compiler',
    'compiler-cli',
    'core',
    'platform-browser',
    'platform-server',
    'router',
  ];
  return {
    name: 'shop',
    private: true,
    type: 'module',
    scripts: { build: 'vite build' },
    dependencies: {
      ...Object.fromEntries(names.map((name) => [`@angular/${name}`, framework])),
      '@angular/build': cli,
      '@angular/cli': cli,
      // So that `ng add` has nothing to install.
      '@angular/cdk': `^${HOSTS.major}.0.0`,
      '@analogjs/content': router,
      '@analogjs/platform': platform,
      '@analogjs/router': router,
      rxjs: '~7.8.0',
      tslib: '^2.3.0',
      typescript: '~5.9.2',
      vite,
    },
  };
}

/** Starts the built server and gives its origin. */
async function serve(test, app) {
  // Nitro takes a port of 0 for its default.
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');

  const server = spawn('node', ['dist/analog/server/index.mjs'], {
    cwd: app.root,
    env: { ...app.env, NITRO_HOST: '127.0.0.1', NITRO_PORT: `${port}` },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  test.after(() => server.kill());
  const [line] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
  assert.match(String(line), /Listening/);
  return `http://127.0.0.1:${port}`;
}
