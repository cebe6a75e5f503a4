import { Blank, startApp, view } from '../../../test/support/app';
import { APP_BASE_HREF } from '@angular/common';
import {
  APP_INITIALIZER,
  inject,
  provideAppInitializer,
  REQUEST,
  RESPONSE_INIT,
} from '@angular/core';
import { Router, ROUTES, withEnabledBlockingInitialNavigation } from '@angular/router';
import {
  injectSeo,
  permanentRedirect,
  provideSeo,
  provideSeoMeta,
  provideSeoMetaRouting,
  SeoMetaService,
} from 'ngx-seo-head';
import { withTitleAnnouncements } from 'ngx-seo-head/a11y';

it('asks for no routes and no base before the app’s initializers have given them', async () => {
  const loaded = { routes: [], base: '/' };
  const load = async () => {
    injectSeo().patch({ keywords: 'early' });
    await new Promise((resolve) => setTimeout(resolve, 20));
    Object.assign(loaded, { routes: [{ path: 'a', title: 'A', component: Blank }], base: '/shop' });
  };
  const app = await startApp({
    url: '/shop/a',
    routes: [],
    providers: [
      provideSeo({ siteUrl: 'https://shop.example' }, withTitleAnnouncements()),
      provideSeoMeta({}),
      provideSeoMetaRouting(),
      {
        provide: APP_INITIALIZER,
        multi: true,
        deps: [SeoMetaService],
        useFactory: () => () => undefined,
      },
      provideAppInitializer(load),
      { provide: ROUTES, multi: true, useFactory: () => loaded.routes },
      { provide: APP_BASE_HREF, useFactory: () => loaded.base },
    ],
  });
  expect([['title', 'keywords', 'canonical'].map(app.one), app.errors]).toEqual([
    ['A', 'early', 'https://shop.example/shop/a'],
    [],
  ]);
});

it('gives a resolver’s call in a blocking first navigation to the page that it leads to', async () => {
  const app = await startApp({
    routerFeatures: [withEnabledBlockingInitialNavigation()],
    providers: [provideSeo()],
    routes: [
      { path: '', pathMatch: 'full', redirectTo: 'a' },
      {
        path: 'a',
        component: Blank,
        resolve: { x: () => inject(SeoMetaService).patch({ title: 'A' }) },
      },
      { path: 'b', component: Blank },
    ],
  });
  expect(app.one('title')).toBe('A');
  await app.go('/b');
  expect(app.one('title')).toBeUndefined();
});

describe('the response’s status', () => {
  const redirect = (url, status) => () => {
    if (status) inject(RESPONSE_INIT).status = status;
    return inject(Router).parseUrl(url);
  };
  const routes = [
    { path: 'blocked', component: view('', () => void (inject(RESPONSE_INIT).status = 451)) },
    { path: 'moved', children: [], canActivate: [redirect('/plain', 301)] },
    { path: 'lost', children: [], canActivate: [redirect('/gone')] },
    {
      path: 'old',
      children: [],
      canActivate: [async () => (await 0, permanentRedirect('/plain?a=1'))],
    },
    { path: 'older', children: [], resolve: { x: () => permanentRedirect('/old') } },
    { path: 'old-to-lost', children: [], canActivate: [() => permanentRedirect('/lost')] },
    { path: 'for-now', children: [], canActivate: [redirect('/old')] },
    { path: 'plain', component: Blank },
    { path: '**', component: view('<ngx-seo [status]="404" />') },
  ];

  it.each([
    ['/blocked', 451],
    ['/moved', 301],
    // The engine would send it with a Location.
    ['/lost', undefined],
    ['/old', 301],
    ['/older', 301],
    // A temporary step makes the whole redirect temporary.
    ['/old-to-lost', undefined],
    ['/for-now', undefined],
    ['/gone', 404],
    ['/gone%20by/?a=b+c', 404],
  ])('of %s is %s', async (url, status) => {
    const response = {};
    await startApp({
      url,
      routes,
      providers: [
        provideSeo(),
        { provide: RESPONSE_INIT, useValue: response },
        { provide: REQUEST, useValue: { url: `http://localhost${url}` } },
      ],
    });
    expect(response.status).toBe(status);
  });
});

it('refuses a permanent redirect to another site', () => {
  expect(() => permanentRedirect('https://other.example/')).toThrow('a router URL of this app');
});
