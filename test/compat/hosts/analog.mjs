import assert from 'node:assert/strict';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { chromiumFlags, headlessShellPath } from '../../../tools/chromium.mjs';
import { tempFolder } from '../support/folder.mjs';
import { ENGINE_MARK } from '../support/scripts.mjs';
import { freePort, startServer } from '../support/servers.mjs';
import { assertHeads, assertSiteFiles, ngAdd, readerOf, SITE } from './site.mjs';

/** Analog prerenders the front page, and renders the other on request. */
export async function tryAnalogBuild(test, tarball, versions) {
  const app = tempFolder(test);
  cpSync(join(import.meta.dirname, 'analog-app'), app.root, { recursive: true });
  app.write('package.json', JSON.stringify(manifest(versions), null, 2));
  await app.install([tarball, ...(versions.installFlags ?? [])]);
  const output = ngAdd(app);
  app.run('npm', ['run', 'build'], { nice: true });

  assertLazyFirstPage(app);

  const origin = await serve(test, app, () => ['dist/analog/server/index.mjs']);
  await assertHeads(readerOf(origin));
  await assertNavigates(origin);
  return { app, origin, output };
}

/** The build, and then the sitemap and the dev server. */
export async function tryAnalog(test, tarball, versions) {
  const { app, origin, output } = await tryAnalogBuild(test, tarball, versions);

  // Do as `ng add` says. The server logs an NG04002 for robots.txt, which it does not have yet.
  const [advice] = /ngx-seo-head sitemap .*/.exec(output);
  app.npx(advice.replace('http://localhost:3000', origin).split(' '));
  await assertSiteFiles((path) => app.read(`public${path}`));

  const vite = ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--strictPort', '--port'];
  const devOrigin = await serve(test, app, (port) => [...vite, port]);
  await assertHeads(readerOf(devOrigin));
  await assertNavigates(devOrigin);
}

/** Vite names in the HTML each script that the page imports statically. */
function assertLazyFirstPage(app) {
  const folder = 'dist/analog/public';
  const html = app.read(`${folder}/index.html`);
  const engine = readdirSync(app.path(`${folder}/assets`)).filter((name) =>
    app.read(`${folder}/assets/${name}`).includes(ENGINE_MARK),
  );
  assert.equal(engine.length, 1, 'One script must hold the engine.');
  assert.match(html, /<script type="module"[^>]* src="\/assets\//);
  assert.ok(!html.includes(engine[0]), 'The engine loads with the first page.');
}

/** Only the engine writes a canonical, so this shows that it arrives and runs in a browser. */
async function assertNavigates(origin) {
  const browser = await chromium.launch({
    executablePath: headlessShellPath(),
    args: chromiumFlags,
  });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    await page.goto(origin);
    await page.click('button:enabled:text("About us")');
    await page.waitForSelector(`link[rel=canonical][href="${SITE}/about"]`, { state: 'attached' });
    assert.equal(await page.title(), 'About us');
  } finally {
    await browser.close();
  }
}

function manifest({ cli, framework, packages }) {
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
      '@angular/cdk': `^${parseInt(framework)}.0.0`,
      rxjs: '~7.8.0',
      tslib: '^2.3.0',
      ...packages,
    },
  };
}

/** Runs Node with the arguments for a free port, and gives the origin once that answers. */
async function serve(test, app, argsFor) {
  // Nitro takes a port of 0 for its default.
  const port = await freePort();
  const env = { ...app.env, NITRO_HOST: '127.0.0.1', NITRO_PORT: `${port}` };
  return startServer(test, port, 'node', argsFor(`${port}`), { cwd: app.root, env });
}
