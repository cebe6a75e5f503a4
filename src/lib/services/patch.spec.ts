import { Blank, keepingStrategy, startApp, view } from '../../../test/support/app';
import { inject } from '@angular/core';
import { ActivatedRoute, RouteReuseStrategy } from '@angular/router';
import { injectSeo, provideSeo, SeoMetaService } from 'ngx-seo-head';
import { metaTag } from 'ngx-seo-head/internal';
import { HandleValues } from '../engine/state/handle-values';

const node = (name) => ({ '@type': 'Thing', name });

/** A reused page. `once` runs in its constructor, and `each` for each path. */
async function start({
  once = undefined,
  each = undefined,
  route = {},
  shell = undefined,
  get = injectSeo,
} = {}) {
  let seo;
  const Lamp = view('', () => {
    seo = get();
    once?.(seo);
    inject(ActivatedRoute).params.subscribe(({ id, color }) => each?.(seo, id, color));
  });
  const app = await startApp({
    url: '/oak',
    setUp: shell,
    providers: [provideSeo(), { provide: RouteReuseStrategy, useFactory: keepingStrategy }],
    routes: [
      { path: 'cart', component: Blank },
      { path: ':id', component: Lamp, ...route },
    ],
  });
  const nodes = () =>
    app.seo
      .tags()
      .flatMap(({ type, content }) => (type === 'script' ? JSON.parse(content).name : []));
  return { app, seo, nodes };
}

it('keeps what the constructor gave, and replaces what each path gave', async () => {
  const { app, nodes } = await start({
    once: (seo) => seo.patch({ ogType: 'product', jsonLd: node('store'), description: 'A lamp' }),
    each: (seo, id) =>
      seo.patch({
        image: id === 'oak' ? '/oak.png' : undefined,
        description: id === 'ash' ? undefined : id,
        jsonLd: node(id),
      }),
  });
  const seen = [];
  for (const url of ['/oak', '/ash', '/elm', '/oak']) {
    await app.go(url);
    seen.push([...['og:type', 'og:image', 'description'].map(app.one), ...nodes()]);
  }
  expect(seen).toEqual([
    ['product', '/oak.png', 'oak', 'store', 'oak'],
    ['product', undefined, 'A lamp', 'store', 'ash'],
    ['product', undefined, 'elm', 'store', 'elm'],
    ['product', '/oak.png', 'oak', 'store', 'oak'],
  ]);
});

describe.each([
  ['injectSeo', injectSeo],
  ['SeoMetaService', () => inject(SeoMetaService)],
])('with %s', (_, get) => {
  it('takes a change of matrix parameters for a change of path', async () => {
    const { app, nodes } = await start({
      get,
      each: (seo, id, color) =>
        seo.patch({
          robots: id === 'sold' || color === 'red' ? 'noindex' : undefined,
          jsonLd: node(color ?? id),
        }),
    });
    const seen = [];
    for (const url of ['/sold', '/sold;color=blue', '/ash', '/elm', '/elm;color=red', '/elm']) {
      await app.go(url);
      seen.push(`${nodes()} ${app.one('robots') ?? ''}`.trim());
    }
    expect(seen).toEqual(['sold noindex', 'blue noindex', 'ash', 'elm', 'red noindex', 'elm']);
  });

  it('keeps what the constructor gave when the matrix parameters change', async () => {
    const { app, nodes } = await start({
      get,
      once: (seo) => (seo.applyRouteMeta({ title: 'Oak' }), seo.patch({ jsonLd: node('store') })),
      each: (seo, id, color) => seo.patch({ jsonLd: node(color ?? id) }),
    });
    await app.go('/oak;color=red');
    expect([app.one('title'), ...nodes()]).toEqual(['Oak', 'store', 'red']);
  });

  it.each([
    ['another node of that type', '/oak?page=2', 'patch', node('second'), 1],
    ['the same node', '/oak?page=2', 'patch', node('first'), 0],
    ['a node of another type', '/oak?page=2', 'patch', { '@type': 'ItemList' }, 0],
    [
      'a node with the same @id',
      '/oak?page=2',
      'patch',
      { '@type': 'Brand', '@id': '#a', name: 'b' },
      0,
    ],
    ['applyRouteMeta', '/oak?page=2', 'applyRouteMeta', node('second'), 0],
    ['the same URL', '/oak', 'patch', node('second'), 0],
    ['another path', '/ash?page=2', 'patch', node('second'), 0],
  ])(
    'warns of JSON-LD that adds up after a change of the query: %s',
    async (_, url, method, jsonLd, count) => {
      const { app, seo } = await start({ get });
      seo.patch({ jsonLd: [node('first'), { '@type': 'Brand', '@id': '#a' }] });
      await app.go(url);
      seo[method]({ jsonLd });
      const warnings = console.warn.mock.calls.filter(([text]) =>
        /patch-repeated.*Thing.*applyRouteMeta/.test(text),
      );
      expect(warnings).toHaveLength(count);
    },
  );
});

it('adds up within one path, whatever its query', async () => {
  const { app, seo, nodes } = await start();
  seo.patch({ title: 'Oak', jsonLd: node('lamp') });
  await app.go('/oak?page=2#top');
  seo.patch({ title: undefined, jsonLd: node('reviews') });
  expect([app.one('title'), ...nodes()]).toEqual(['Oak', 'lamp', 'reviews']);
});

it('ends an earlier path’s status with the next patch, and not before', async () => {
  const { app, seo } = await start({ once: (seo) => seo.patch({ status: 404 }) });
  await app.go('/ash');
  expect(app.one('robots')).toBe('noindex');
  seo.patch({ title: 'Ash' });
  expect(app.one('robots')).toBeUndefined();
});

it('replaces what applyRouteMeta gave on an earlier path', async () => {
  const { app, seo } = await start();
  seo.applyRouteMeta({ title: 'Oak', image: '/oak.png' });
  await app.go('/ash');
  seo.patch({ image: undefined });
  expect(['title', 'og:image'].map(app.one)).toEqual(['Oak', undefined]);
});

it('counts a reply that comes while the next path resolves for its own path', async () => {
  let resolve;
  const wait = ({ params }) => params.id === 'ash' && new Promise((done) => (resolve = done));
  const { app, seo, nodes } = await start({
    route: { resolve: { wait } },
    once: (seo) => seo.patch({ jsonLd: node('store') }),
  });
  const ended = app.go('/ash');
  await new Promise((done) => setTimeout(done));
  seo.patch({ jsonLd: node('oak') });
  resolve();
  await ended;
  seo.patch({ jsonLd: node('ash') });
  expect(nodes()).toEqual(['store', 'ash']);
});

it('takes a kept page that comes back for the same path', async () => {
  const { app, seo, nodes } = await start({ route: { data: { keep: true } } });
  seo.patch({ jsonLd: node('oak') });
  await app.go('/cart');
  await app.go('/oak');
  seo.patch({ jsonLd: node('reviews') });
  expect(nodes()).toEqual(['oak', 'reviews']);
});

it('drops all of a live page’s updates with the next path’s first', async () => {
  const { app, seo, nodes } = await start({ once: (seo) => seo.patch({ jsonLd: node('store') }) });
  for (let price = 0; price < 50; price++)
    seo.patch({ jsonLd: { ...node('oak'), '@id': '#oak', price } });
  await app.go('/ash');
  seo.patch({ jsonLd: node('ash') });
  expect(nodes()).toEqual(['store', 'ash']);
});

it('keeps the constructor’s node where each path patches many', async () => {
  const names = (id) => Array.from({ length: 12 }, (_, at) => `${id} ${at}`);
  const { app, nodes } = await start({
    once: (seo) => seo.patch({ jsonLd: node('store') }),
    each: (seo, id) => names(id).forEach((name) => seo.patch({ jsonLd: node(name) })),
  });
  await app.go('/ash');
  await app.go('/elm');
  expect(nodes()).toEqual(['store', ...names('elm')]);
});

it('holds a few values, however many patches and paths there were', () => {
  const source = { replace: jest.fn(), patch: jest.fn() };
  const values = new HandleValues(source);
  const layer = (at) =>
    new Map(at % 2 ? [] : [['meta:author', { tags: [metaTag('author', at)], field: 'authors' }]]);
  for (let at = 0; at < 3000; at++) {
    values.moveTo(`/${at < 1000 ? 0 : Math.floor(at / 10)}`);
    values.patch(['authors'], layer(at));
  }
  values.moveTo('/last');
  source.patch.mockClear();
  values.patch(['authors'], layer(0));
  // It has written each value that it holds anew.
  expect(source.patch.mock.calls.length).toBeLessThan(20);
});
