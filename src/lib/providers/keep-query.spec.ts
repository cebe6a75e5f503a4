import { asServer, Blank, isServer, startApp, view, watchHead } from '../../../test/support/app';
import { signal } from '@angular/core';
import { provideSeo, provideSeoMetaRouting, withLocales } from 'ngx-seo-head';
import { resolveHead } from 'ngx-seo-head/core';

const SITE = 'https://shop.example';
const isLoaded = signal(true);
const routes = [
  { path: 'lamps', component: Blank, data: { seo: { keepQuery: ['page'] } } },
  { path: 'about', component: Blank, data: { seo: { keepQuery: [] } } },
  { path: 'removed', component: Blank, data: { seo: { keepQuery: false } } },
  { path: 'wrong', component: Blank, data: { seo: { keepQuery: 'page,sort' } } },
  { path: 'plain', component: Blank },
  {
    path: 'view',
    data: { seo: { keepQuery: ['sort'] } },
    component: view(`@if (isLoaded()) { <ngx-seo [keepQuery]="['page']" /> }`, () => ({
      isLoaded,
    })),
  },
];

function start(url, { providers = [], ...rest } = {}) {
  const options = { siteUrl: SITE, keepQuery: ['sort'], queryDefaults: { page: 1 } };
  const seo = provideSeo(options, withLocales({ en: '/', ja: '/?hl=ja' }));
  return startApp({ url, routes, providers: [seo, provideSeoMetaRouting(), providers], ...rest });
}

it('takes the strongest source’s keepQuery for the canonical, og:url and hreflang links', async () => {
  const app = await start('/plain');
  for (const [path, query] of [
    ['/lamps', '?page=7'],
    ['/about', ''],
    ['/view', '?page=7'],
    ['/removed', ''],
    ['/plain', '?sort=name'],
  ]) {
    await app.go(`${path}?page=7&sort=name&ref=x`);
    const url = SITE + path + query;
    expect([app.one('canonical'), app.one('og:url'), app.head().alternates.en]).toEqual([
      url,
      url,
      url,
    ]);
  }
  await app.go('/lamps?page=1&hl=ja');
  expect([app.one('canonical'), app.errors]).toEqual([`${SITE}/lamps?hl=ja`, []]);
});

it('refuses names that are run together, and keeps the option', async () => {
  const app = await start('/wrong?page=7&sort=name');
  expect([app.one('canonical'), app.errors]).toEqual([
    `${SITE}/wrong?sort=name`,
    [expect.stringMatching(/refused keepQuery.*page,sort/)],
  ]);
});

it('works without Angular', () => {
  const tags = resolveHead({ keepQuery: ['page'] }, { siteUrl: SITE, path: '/a?page=2&ref=x' });
  expect(tags.find(({ attrs }) => attrs.rel === 'canonical').attrs.href).toBe(`${SITE}/a?page=2`);
});

if (!isServer) {
  it('keeps the server’s canonical until the view that has keepQuery is there', async () => {
    const server = await start('/view?page=7', { providers: [asServer] });
    const html = server.html();
    server.destroy();
    isLoaded.set(false);
    const app = await start('/view?page=7', { html });
    expect(app.one('canonical')).toBe(`${SITE}/view?page=7`);
    const writes = watchHead();
    isLoaded.set(true);
    await app.settle();
    expect(writes.take()).toEqual([]);
  });
}
