import {
  asServer,
  Blank,
  indexHtml,
  startApp,
  view,
  watchHead,
} from '../../../../test/support/app';
import { chunk } from '../../../../test/support/late-engine';
import { ApplicationRef } from '@angular/core';
import { Meta } from '@angular/platform-browser';
import { provideSeo, trustTag, withBreadcrumbs, withLocales } from 'ngx-seo-head';
import * as lazy from '../engine-loader.lazy';
import * as recorders from './recorder';

jest.mock(
  '../engine-loader',
  () => jest.requireActual('../../../../test/support/late-engine').loader,
);

// A copy of the module, as a spy can't replace a module's own export.
jest.mock('./recorder', () => ({ __esModule: true, ...jest.requireActual('./recorder') }));

const site = provideSeo({ defaults: { titleTemplate: '%s | Shop' } });
const routes = [
  { path: '', title: 'Home', component: Blank },
  { path: 'cart', title: 'Cart', component: Blank },
  { path: 'lamp', title: 'Item', component: view('<ngx-seo title="Lamp" description="Brass" />') },
];
const pause = () => new Promise((resolve) => setTimeout(resolve, 10));
const start = (options = {}) =>
  startApp({ providers: [site], routes, html: indexHtml('<title>Static</title>'), ...options });

async function serverHtml() {
  chunk.isLazy = false;
  const server = await start({ providers: [asServer, site] });
  const html = server.html();
  server.destroy();
  chunk.isLazy = true;
  return html;
}

beforeEach(() => Object.assign(chunk, { isLazy: true, isPendingTask: false, requests: [] }));

it('has the same exports as the eager loader', () => {
  expect(Object.keys(lazy).sort()).toEqual(
    Object.keys(jest.requireActual('../engine-loader')).sort(),
  );
});

it('writes nothing before the engine is there, and then only the last page’s head', async () => {
  const app = await start();
  const writes = watchHead();
  await app.go('/cart');
  await app.go('/lamp');
  expect([writes.take(), app.seo.tags(), chunk.requests.length]).toEqual([[], [], 1]);
  chunk.answer();
  await app.settle();
  expect([writes.titles(), app.one('description')]).toEqual([['Lamp | Shop'], 'Brass']);
});

it('has its tags in the same place, whether `Meta` or the engine is first', async () => {
  const tagsAfter = async (...steps) => {
    const app = await start({ url: '/lamp' });
    for (const step of steps) {
      step(app);
      await app.settle();
    }
    const { tags } = app.head();
    app.destroy();
    return tags;
  };
  const addTag = (app) => app.get(Meta).addTag({ name: 'generator', content: 'Shop' });
  const arrive = () => chunk.answer();
  const tags = await tagsAfter(arrive, addTag);
  expect(tags.at(-1).attrs.name).toBe('generator');
  expect(await tagsAfter(addTag, arrive)).toEqual(tags);
});

it('takes a call’s fields as they were, trusted and cyclic ones too', async () => {
  const app = await start();
  const cyclic = { '@type': 'Thing' };
  cyclic.self = cyclic;
  const fields = {
    keywords: ['brass'],
    canonicalUrl: new URL('https://shop.example/lamp'),
    headTags: [trustTag({ type: 'style', content: 'p{}' })],
    jsonLd: cyclic,
  };
  app.seo.patch(fields);
  fields.keywords.push('later');
  fields.canonicalUrl.pathname = '/later';
  chunk.answer();
  await app.settle();
  expect([
    app.one('keywords'),
    app.one('canonical'),
    document.querySelector('style').textContent,
    app.errors,
  ]).toEqual(['brass', 'https://shop.example/lamp', 'p{}', [expect.stringContaining('cyclic')]]);
});

it('is a pending task that a navigation does not wait for', async () => {
  chunk.isPendingTask = true;
  window.requestIdleCallback = () => 0;
  const app = await start({ html: await serverHtml() });
  delete window.requestIdleCallback;
  expect(chunk.requests).toHaveLength(0);
  await app.router.navigateByUrl('/cart');
  const stable = jest.fn(() => document.title);
  const title = app.get(ApplicationRef).whenStable().then(stable);
  await pause();
  expect(stable).not.toHaveBeenCalled();
  chunk.answer();
  expect(await title).toBe('Cart | Shop');
});

it('reports a chunk that fails once, shows Angular’s titles, and tries again at each navigation', async () => {
  const app = await start();
  const titles = [];
  for (const url of ['/cart', '/lamp']) {
    chunk.answer(new Error('Gone'));
    await pause();
    titles.push(document.title);
    await app.go(url);
  }
  titles.push(document.title);
  chunk.answer();
  await app.settle();
  expect([...titles, document.title]).toEqual(['Home', 'Cart', 'Item', 'Lamp | Shop']);
  expect(app.errors).toEqual(['Gone']);
});

it('keeps the server’s title when the chunk fails', async () => {
  const app = await start({ html: await serverHtml() });
  while (!chunk.requests.length) await pause();
  chunk.answer(new Error('Gone'));
  await pause();
  expect([document.title, app.errors]).toEqual(['Home | Shop', ['Gone']]);
});

it.each([undefined, new Error('Gone')])(
  'does nothing once the app is destroyed (%#)',
  async (error) => {
    const app = await start();
    app.destroy();
    const writes = watchHead();
    expect(chunk.requests).toHaveLength(1);
    chunk.answer(error);
    await pause();
    expect([writes.take(), app.errors]).toEqual([[], []]);
  },
);

it('lets go of its recording when the chunk keeps failing, and goes on with Angular’s titles', async () => {
  const started = jest.spyOn(recorders, 'startRecorder');
  const app = await start();
  for (let at = 0; at < 100; at++) {
    chunk.answer(new Error('Gone'));
    await app.go(at % 2 ? '/cart' : '/lamp');
  }
  const { recording } = started.mock.results[0].value;
  expect([recording, chunk.requests, document.title, app.errors]).toEqual([
    [],
    [],
    'Cart',
    ['Gone'],
  ]);
});

it('writes all but a feature whose chunk is missing, and adds that once it has loaded', async () => {
  const locales = withLocales({ en: '/', de: '/de' });
  const { useValue: request } = locales.providers[0];
  const { load } = request;
  request.load = () => Promise.reject(new Error('Gone'));
  const app = await start({
    url: '/lamp',
    providers: [provideSeo({ siteUrl: 'https://shop.example' }, locales, withBreadcrumbs())],
  });
  const languages = () => document.querySelectorAll('[hreflang]').length;
  chunk.answer();
  await app.settle();
  expect([app.one('description'), languages()]).toEqual(['Brass', 0]);
  await app.go('/');
  request.load = async () => load();
  await app.go('/cart');
  expect([document.title, languages(), app.errors]).toEqual(['Cart', 2, ['Gone']]);
});
