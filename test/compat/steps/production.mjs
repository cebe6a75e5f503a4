// The manual's way to production, on a new app's built server.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { text } from 'node:stream/consumers';
import { headOf, SITE } from '../hosts/site.mjs';
import { checkout } from '../support/folder.mjs';
import { startNginx } from '../support/nginx.mjs';
import { freePort, startServer } from '../support/servers.mjs';

const [, GUIDE] = checkout.read('docs/deploy.md').split('### Behind a proxy');
const NGINX = /```nginx\n(.*?)```/s.exec(GUIDE)[1];
const ENV = Object.fromEntries(
  [...GUIDE.matchAll(/^export (\w+)=(.*)/gm)].map(([, ...pair]) => pair),
);

async function serveApp(t, app, env) {
  const port = await freePort();
  const options = { cwd: app.root, env: { PATH: app.env.PATH, PORT: `${port}`, ...env } };
  return startServer(t, port, 'node', ['dist/shop/server/server.mjs'], options);
}

async function behindNginx(t, origin) {
  const port = await freePort();
  const server = NGINX.replace('listen 80', `listen 127.0.0.1:${port}`);
  return startNginx(t, port, server.replace('http://127.0.0.1:4000', origin));
}

/** `fetch` can't set `Host`. */
async function crawl(url, headers) {
  const [response] = await once(get(url, { headers }), 'response');
  const html = await text(response);
  const {
    'og:title': [title] = [],
    robots: [robots] = [],
    canonical: [canonical] = [],
  } = headOf(html);
  return { status: response.statusCode, title, robots, canonical };
}

export async function tryProxy(t, app, major) {
  const [production, staging] = ['shop.example', 'staging.shop.example'].map((host) => ({ host }));
  const shown = {
    status: 200,
    title: 'Desk lamps, shelf 7',
    robots: undefined,
    canonical: `${SITE}/shelf/7`,
  };
  const proxy = await behindNginx(t, await serveApp(t, app, ENV));
  const page = `${proxy}/shelf/7`;
  assert.deepEqual(await crawl(page, production), shown);
  assert.deepEqual(await crawl(page, staging), {
    ...shown,
    robots: 'noindex',
    canonical: undefined,
  });
  const forged = { 'x-forwarded-host': staging.host, 'x-forwarded-port': '443' };
  assert.deepEqual(await crawl(page, { ...production, ...forged }), shown);
  assert.equal((await crawl(`${proxy}/sitemap.xml`, production)).status, 200);
  assert.equal((await crawl(`${proxy}/sitemap.xml`, staging)).status, 404);

  // The guide's table, for a server that was told to trust nothing more than its defaults.
  const untrusting = await serveApp(t, app, { NG_ALLOWED_HOSTS: staging.host });
  const proxied = await crawl(`${await behindNginx(t, untrusting)}/shelf/7`, production);
  assert.deepEqual([proxied.status, proxied.title], [200, major < 22 ? undefined : shown.title]);
  const replaced = await crawl(`${untrusting}/shelf/7`, {
    ...staging,
    'x-forwarded-host': production.host,
  });
  assert.equal(replaced.robots, major < 22 ? undefined : 'noindex');
}

/** Angular resolves `/api/…` against a request's `Host`, so that header names the test's API. */
export async function tryRecipes(t, app) {
  const origin = await serveApp(t, app, { NG_ALLOWED_HOSTS: '127.0.0.1' });
  const api = createServer(({ url }, response) => {
    if (url.endsWith('/hangs')) return;
    const status = { '/api/lamps/gone': 404, '/api/lamps/fails': 500 }[url] ?? 200;
    response.writeHead(status).end(JSON.stringify({ title: 'Oak', titles: [], pages: { en: 2 } }));
  }).listen(0, '127.0.0.1');
  await once(api, 'listening');
  t.after(() => api.close().closeAllConnections());
  const host = `127.0.0.1:${api.address().port}`;

  const expected = {
    'resource/recipes?page=2': [200, 'Recipes, page 2', undefined],
    'resource/recipes?page=3': [404, 'Not found', 'noindex'],
    'resource/no/such/page': [404, 'Not found', 'noindex'],
  };
  for (const way of ['resource', 'async', 'resolver']) {
    expected[`${way}/lamps/oak`] = [200, 'Oak', undefined];
    expected[`${way}/lamps/gone`] = [404, 'Not found', 'noindex'];
    expected[`${way}/lamps/fails`] = expected[`${way}/lamps/hangs`] = [
      503,
      'Unavailable',
      undefined,
    ];
  }
  const answerTo = async (path) => {
    const { status, title, robots } = await crawl(`${origin}/recipes/${path}`, { host });
    return [path, [status, title, robots]];
  };
  // The first render loads the app, which on a busy machine may take longer than a request may.
  await answerTo('resource/no/such/page');
  assert.deepEqual(
    Object.fromEntries(await Promise.all(Object.keys(expected).map(answerTo))),
    expected,
  );
}
