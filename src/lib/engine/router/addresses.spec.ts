import { Blank, indexHtml, startApp } from '../../../../test/support/app';
import {
  APP_BASE_HREF,
  LocationStrategy,
  TrailingSlashPathLocationStrategy,
} from '@angular/common';
import { inject } from '@angular/core';
import {
  DefaultUrlSerializer,
  RedirectCommand,
  Router,
  UrlSerializer,
  withHashLocation,
} from '@angular/router';
import { provideSeo, provideSeoMeta, withBreadcrumbs, withLocales } from 'ngx-seo-head';

const siteUrl = 'https://shop.example';
const routes = [
  {
    path: 'blog',
    title: 'Blog',
    children: [
      { path: '', component: Blank },
      { path: ':id', title: 'Post', component: Blank },
    ],
  },
  { path: '**', component: Blank },
];
const crumbs = (app) => app.head().jsonLd[0].itemListElement.map(({ item }) => item);

it('spells the canonical and the crumbs with the app’s UrlSerializer, and matches path config without', async () => {
  class Currency extends DefaultUrlSerializer {
    parse = (url) => super.parse(url.replace(/^\/eur/, '') || '/');
    serialize = (tree) => `/eur${super.serialize(tree)}`;
  }
  const app = await startApp({
    routes,
    url: '/eur/blog/oak;view=grid?page=2&ref=x#top',
    providers: [
      { provide: UrlSerializer, useValue: new Currency() },
      provideSeo({ siteUrl, keepQuery: ['page'] }, withBreadcrumbs()),
      provideSeoMeta({ '/blog/:id': { description: 'A post' } }),
    ],
  });
  expect([app.one('canonical'), app.one('description')]).toEqual([
    `${siteUrl}/eur/blog/oak?page=2`,
    'A post',
  ]);
  expect(crumbs(app)).toEqual([`${siteUrl}/eur/blog`, `${siteUrl}/eur/blog/oak`]);
});

describe.each([{ browserUrl: '/oak-lamp' }, { skipLocationChange: true }])(
  'a page shown with %j',
  (extras) => {
    const start = (url) =>
      startApp({
        url,
        providers: [provideSeo({ siteUrl }), provideSeoMeta({ '/item/:id': { title: 'Item' } })],
        routes: [
          {
            path: 'oak-lamp',
            children: [],
            canActivate: [() => new RedirectCommand(inject(Router).parseUrl('/item/7'), extras)],
          },
          ...routes,
        ],
      });

    it.each(['/oak-lamp', '/'])('has the address that was asked for, from %s', async (url) => {
      const app = await start(url);
      if (url === '/') await app.go('/oak-lamp');
      expect([app.one('title'), app.one('canonical')]).toEqual(['Item', `${siteUrl}/oak-lamp`]);
      await app.go('/item/8');
      expect(app.one('canonical')).toBe(`${siteUrl}/item/8`);
    });
  },
);

it.each([
  [undefined, '/de/'],
  ['never', '/de'],
])(
  'gives the home page under a base, with trailingSlash %s, the address %s',
  async (trailingSlash, path) => {
    const app = await startApp({
      routes,
      url: '/de/',
      html: indexHtml('', '/de/'),
      providers: [
        provideSeo({ siteUrl, trailingSlash }, withLocales({ en: siteUrl, de: `${siteUrl}/de` })),
      ],
    });
    expect([app.one('canonical'), app.head().alternates]).toEqual([
      siteUrl + path,
      { en: `${siteUrl}/`, de: siteUrl + path },
    ]);
  },
);

it('takes links from APP_BASE_HREF, and files from <base>', async () => {
  const app = await startApp({
    routes,
    url: '/shop/cart',
    html: indexHtml('', '/static/'),
    providers: [
      { provide: APP_BASE_HREF, useValue: '/shop' },
      provideSeo({ siteUrl, defaults: { image: 'card.png' } }),
    ],
  });
  expect([app.one('canonical'), app.one('og:image')]).toEqual([
    `${siteUrl}/shop/cart`,
    `${siteUrl}/static/card.png`,
  ]);
});

it.each([
  [undefined, '/'],
  ['never', ''],
])(
  'follows a LocationStrategy that adds slashes, with trailingSlash %s',
  async (trailingSlash, end) => {
    const app = await startApp({
      routes,
      url: '/blog/jane.doe',
      providers: [
        { provide: LocationStrategy, useClass: TrailingSlashPathLocationStrategy },
        provideSeo({ siteUrl, trailingSlash }, withBreadcrumbs(), withLocales({ en: siteUrl })),
      ],
    });
    const own = `${siteUrl}/blog/jane.doe${end}`;
    expect([app.one('canonical'), app.head().alternates.en, crumbs(app)]).toEqual([
      own,
      own,
      [`${siteUrl}/blog${end}`, own],
    ]);
  },
);

it('derives a canonical under hash URLs for the home page alone', async () => {
  const app = await startApp({
    routes,
    routerFeatures: [withHashLocation()],
    providers: [provideSeo({ siteUrl }, withBreadcrumbs(), withLocales({ en: siteUrl }))],
  });
  expect(app.one('canonical')).toBe(`${siteUrl}/`);
  await app.go('/blog/oak');
  expect([app.one('canonical'), app.one('og:url'), app.head().alternates]).toEqual([
    undefined,
    undefined,
    {},
  ]);
  expect(crumbs(app)).toEqual([`${siteUrl}/#/blog`, `${siteUrl}/#/blog/oak`]);
});
