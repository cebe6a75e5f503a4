// The packed package in a new app with no server rendering.
import { chromium, expect } from '@playwright/test';
import express from 'express';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { test } from 'node:test';
import scrape from 'open-graph-scraper';
import { chromiumFlags, headlessShellPath } from '../../tools/chromium.mjs';
import { headOf, ngAdd, readerOf, SITE } from './hosts/site.mjs';
import { newApp } from './steps/new-app.mjs';
import { restoreAfter, testOnHosts } from './static-hosts/compare.mjs';
import { checkout, tempFolder } from './support/folder.mjs';
import { pack } from './support/pack.mjs';
import { ANGULAR, HOSTS } from './support/versions.mjs';

const TITLES = {
  '/': 'Home',
  '/about': 'About us',
  '/lamps/oak': 'Oak lamp',
  '/account/login': 'Log in',
};
/** Some hosts would respell these paths if they had a file. */
const AWKWARD = { '/profile/Anna': 'Anna', '/a/what-%28really%29': 'What (really)' };
const NOT_IN_SNAPSHOT = {
  guarded: ['/account', '/account/', '/orders'],
  newer: ['/lamps/ash'],
  unknown: ['/lamps', '/no/such/page'],
  backend: ['/auth/start', '/api/lamps/oak'],
  files: ['/ngsw-worker.js'],
};
const BROWSER = 'dist/shop/browser';

/** It reads `localStorage` as it starts, and has a lazy route, an API and a service worker. */
async function newShop(t) {
  const angular = ANGULAR[HOSTS.major];
  const app = await newApp(tempFolder(t), angular, [], { ssr: false });
  await app.install([pack(t), `@angular/service-worker@${angular.framework}`]);
  app.npx(['ng', 'generate', 'service-worker', '--project', 'shop'], { nice: true });
  cpSync(checkout.path('test/compat/snapshot-app'), app.path('src/app'), { recursive: true });
  app.write('src/app/app.html', '<a href="/">Shop</a><router-outlet />');
  app.write(
    'src/main.ts',
    `${app.read('src/main.ts')}\ndocument.body.className = localStorage['theme'] ?? '';\n`,
  );
  return app;
}

function backendOf() {
  return express()
    .get('/api/lamps/oak', (_, response) =>
      response.json({ title: 'Oak lamp', description: 'Turned.' }),
    )
    .get('/auth/start', (_, response) => response.send('<title>Sign in</title>'));
}

/** The backend, and a plain static server that adds no slash to a page's URL. */
function staticServerOf(app) {
  return backendOf()
    .use(express.static(app.path(BROWSER), { redirect: false }))
    .use(({ path }, response) =>
      response.sendFile(
        `${decodeURIComponent(path)}/index.html`,
        { root: app.path(BROWSER) },
        (error) => error && response.sendStatus(404),
      ),
    );
}

async function listen(t, handler) {
  const server = handler.listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

await test('an app with no server rendering, after ng add, a build and the script', async (t) => {
  const app = await newShop(t);
  const backend = await listen(t, backendOf());
  const origin = await listen(t, staticServerOf(app));
  const read = readerOf(origin);
  assert.match(ngAdd(app, '--social-images'), /--backend/);
  app.run('npm', ['run', 'build'], { nice: true });
  const seo = (...flags) =>
    app.runAsync('npm', ['run', 'seo', '--', '--backend', backend, '--timeout', '60', ...flags]);

  await testOnHosts(t, {
    project: app,
    output: BROWSER,
    backend,
    seo,
    titles: TITLES,
    awkward: AWKWARD,
    others: Object.values(NOT_IN_SNAPSHOT).flat(),
  });

  await t.test('waits for a slow resolver, and names one that never ends', async (t) => {
    restoreAfter(t, app, BROWSER);
    app.write('routes.txt', '/slow\n/never');
    const others = ['about', 'lamps', 'account', 'orders', 'profile', 'a', 'auth'];
    const flags = ['--routes', 'routes.txt', ...others.map((path) => `--exclude=${path}/**`)];
    const command = ['ngx-seo-head', 'snapshot', BROWSER, '--site-url', SITE, '--timeout', '15'];
    const output = await app.runAsync('npx', ['--no', '--', ...command, ...flags], { status: 1 });
    assert.match(output, /\/never: .*its navigation did not end/);
    assert.deepEqual(headOf(app.read(`${BROWSER}/slow/index.html`)).title, ['Slow']);
  });

  // As on the server above, no page's file answers unknown paths.
  await seo('--fallback', '404.html', '--exact-paths');

  await t.test("gives a scraper each page's own title and card", async () => {
    for (const [path, title] of Object.entries(TITLES)) {
      const { result } = await scrape({ html: await read(path), onlyGetOpenGraphInfo: true });
      assert.deepEqual([result.ogTitle, result.ogUrl], [title, SITE + path]);
      const { pathname } = new URL(result.ogImage[0].url);
      assert.equal(pathname, `/social${path === '/' ? '/index' : path}.png`);
      assert.equal((await read(pathname)).slice(1, 4), 'PNG');
    }
  });

  await t.test('has no error in the audit of its folder or of its server', async () => {
    for (const target of ['dist/shop', origin]) {
      const report = await app.runAsync('npx', ['--no', '--', 'ngx-seo-head', 'audit', target]);
      assert.match(report, /^6 pages(: no findings| read: 0 errors)/m);
    }
  });

  await t.test(
    'starts and navigates with the right head, also from its service worker',
    async (t) => {
      const browser = await chromium.launch({
        executablePath: headlessShellPath(),
        args: chromiumFlags,
      });
      t.after(() => browser.close());
      const page = await browser.newPage();
      const withoutStyles = (html) => ({ ...headOf(html), style: undefined });
      const shown = async () => withoutStyles(await page.content());
      const expectHeadOf = async (path) =>
        expect.poll(shown, { timeout: 30_000 }).toEqual(withoutStyles(await read(path)));
      const visitAll = async () => {
        for (const path of ['/lamps/oak', '/about']) {
          await page.goto(origin + path);
          await expect(page.locator('router-outlet + *')).toBeAttached({ timeout: 30_000 });
          await expectHeadOf(path);
        }
        await page.getByText('Shop').click();
        await page.getByText('Oak').click();
        await expectHeadOf('/lamps/oak');
        await page.goBack();
        await expectHeadOf('/');
      };

      await visitAll();
      const state = () => page.evaluate(async () => (await fetch('/ngsw/state')).text());
      await expect
        .poll(state, { timeout: 60_000 })
        .toMatch(/Driver state: NORMAL.*Latest manifest hash: \w{40}/s);
      const response = await page.goto(`${origin}/about`);
      assert.equal(await response.text(), app.read(`${BROWSER}/index.csr.html`));
      await visitAll();
      assert.match(await state(), /Driver state: NORMAL/);
    },
  );
});
