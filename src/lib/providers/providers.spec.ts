import { Blank, indexHtml, startApp } from '../../../test/support/app';
import { provideAppInitializer } from '@angular/core';
import { provideSeo, provideSeoMeta, SEO_META_CONFIG } from 'ngx-seo-head';

const routes = [
  { path: 'old', redirectTo: 'about' },
  { path: 'help', outlet: 'side', component: Blank },
  { path: '**', component: Blank },
];

describe('path config', () => {
  const keys = [
    '/',
    '/about',
    '/blog/:slug',
    '/blog/new',
    '/blog/**',
    '/:section/new/edit',
    '/café',
    '/**',
  ];
  const config = Object.fromEntries(keys.map((key) => [key, { title: key }]));

  it.each([
    ['/', '/'],
    ['/about;x=1?y=2#z', '/about'],
    ['/about/', '/about'],
    ['/about(side:help)', '/about'],
    ['/old', '/about'],
    ['/blog/new', '/blog/new'],
    ['/blog/lamps', '/blog/:slug'],
    ['/blog', '/blog/**'],
    ['/blog/a/b', '/blog/**'],
    ['/shop/new/edit', '/:section/new/edit'],
    ['/caf%C3%A9', '/café'],
    ['/constructor', '/**'],
  ])('gives %s the entry %s', async (url, key) => {
    const app = await startApp({ routes, providers: [provideSeoMeta(config)], url: '/start' });
    await app.go(url);
    expect(app.one('title')).toBe(key);
  });

  it('works with the token provided directly', async () => {
    const app = await startApp({
      routes,
      shell: '<ngx-seo />',
      providers: [{ provide: SEO_META_CONFIG, useValue: config }],
    });
    await app.go('/about');
    expect(app.one('title')).toBe('/about');
  });

  it('warns when it is provided in a route', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
    await startApp({
      routes: [{ path: '', component: Blank, providers: [provideSeoMeta(config)] }],
    });
    expect(warn).toHaveBeenCalledWith(
      expect.stringContaining('provideSeoMeta() has no effect in a route'),
    );
  });
});

describe('provideSeo', () => {
  it.each([
    ['https://shop.example', '/shop/', '/shop/cart', 'https://shop.example/shop/cart'],
    ['https://shop.example/shop', '/shop/', '/shop/cart', 'https://shop.example/shop/cart'],
    ['https://shop.example', '/', '/list?ref=x&page=2#top', 'https://shop.example/list?page=2'],
    [
      'https://shop.example',
      '/',
      '/Caf%C3%A9;a=1/b%20c(side:help)',
      'https://shop.example/Caf%C3%A9/b%20c',
    ],
  ])(
    'with siteUrl %s and base %s gives %s the canonical %s',
    async (siteUrl, base, url, canonical) => {
      const app = await startApp({
        routes,
        url,
        html: indexHtml('<link rel="canonical" href="/">', base),
        providers: [provideSeo({ siteUrl, keepQuery: ['page'], defaults: { image: '/card.png' } })],
      });
      expect([app.one('canonical'), app.one('og:image')]).toEqual([
        canonical,
        'https://shop.example/card.png',
      ]);
    },
  );

  it('lets a factory use what an app initializer has loaded', async () => {
    let siteUrl;
    const load = () =>
      new Promise((resolve) => setTimeout(resolve, 20)).then(
        () => (siteUrl = 'https://late.example'),
      );
    const app = await startApp({
      providers: [provideSeo(() => ({ siteUrl })), provideAppInitializer(load)],
    });
    expect(app.one('canonical')).toBe('https://late.example/');
  });
});
