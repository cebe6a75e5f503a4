import { Blank, keepingStrategy, startApp, view } from '../../../test/support/app';
import { inject, InjectionToken, provideAppInitializer } from '@angular/core';
import { RouteReuseStrategy, withEnabledBlockingInitialNavigation } from '@angular/router';
import { injectSeo, LinkService, provideSeo, SeoMetaService } from 'ngx-seo-head';

/** An app whose first page has handed out its handle. `/slow` resolves when it is told to. */
async function start(data = {}) {
  const page = {};
  const app = await startApp({
    providers: [
      provideSeo({ defaults: { title: 'Shop' } }),
      { provide: RouteReuseStrategy, useValue: keepingStrategy() },
    ],
    routes: [
      { path: '', data, component: view('', () => void (page.seo = injectSeo())) },
      { path: 'next', component: Blank },
      {
        path: 'slow',
        component: Blank,
        resolve: {
          x: () => new Promise((resolve, reject) => Object.assign(page, { resolve, reject })),
        },
      },
    ],
  });
  const goSlowly = async () => {
    const navigation = app.router.navigateByUrl('/slow').catch(() => false);
    await new Promise((resolve) => setTimeout(resolve));
    return { ended: () => navigation.then(app.settle) };
  };
  return { app, page, goSlowly };
}

it('replaces, adds to and withdraws its fields before each call returns', async () => {
  const { app, page } = await start();
  const read = () => ['title', 'description'].map(app.one);
  page.seo.applyRouteMeta({ title: 'A' });
  page.seo.patch({ description: 'D' });
  expect(read()).toEqual(['A', 'D']);
  expect(app.seo.tags().find(({ type }) => type === 'title').source).toBe('injectSeo in route /');
  page.seo.applyRouteMeta({ title: 'B' });
  expect(read()).toEqual(['B', undefined]);
  page.seo.reset();
  expect(read()).toEqual(['Shop', undefined]);
});

describe('a late reply', () => {
  it('does nothing once its page was left', async () => {
    const { app, page } = await start();
    await app.go('/next');
    page.seo.patch({ title: 'Late' });
    await app.settle();
    expect(app.one('title')).toBe('Shop');
  });

  it('waits with a page that is kept', async () => {
    const { app, page } = await start({ keep: true });
    await app.go('/next');
    page.seo.patch({ title: 'Late' });
    await app.settle();
    expect(app.one('title')).toBe('Shop');
    await app.go('/');
    expect(app.one('title')).toBe('Late');
  });

  it.each([
    ['resolve', 'Shop'],
    ['reject', 'Late'],
  ])(
    'reaches its own page while the next one’s resolver is about to %s',
    async (outcome, title) => {
      const { app, page, goSlowly } = await start();
      const { ended } = await goSlowly();
      page.seo.patch({ title: 'Late' });
      expect(app.one('title')).toBe('Late');
      page[outcome](new Error('down'));
      await ended();
      expect(app.one('title')).toBe(title);
    },
  );
});

it('stays with a component that is reused for another path', async () => {
  const Order = view('', () => ({ seo: injectSeo() }));
  Order.prototype.ngOnInit = function () {
    this.seo.patch({ title: 'Order', robots: 'noindex' });
  };
  const app = await startApp({
    url: '/order/1',
    routes: [{ path: 'order/:id', component: Order }],
  });
  await app.go('/order/2');
  expect(['title', 'robots'].map(app.one)).toEqual(['Order', 'noindex']);
});

describe.each([[[]], [[withEnabledBlockingInitialNavigation()]]])(
  'outside every page (%#)',
  (routerFeatures) => {
    const say = () => injectSeo().patch({ ogSiteName: 'Shop', image: 'card.png' });
    const SERVICE = new InjectionToken('a root service', { factory: () => [say()] });

    it.each([
      ['the root component', { setUp: say }],
      ['a root service', { setUp: () => void inject(SERVICE) }],
      ['an initializer', { providers: [provideAppInitializer(say)] }],
    ])('holds for the whole site from %s', async (_, { setUp, providers = [] }) => {
      let siteUrl;
      const load = () =>
        new Promise((resolve) => setTimeout(resolve)).then(
          () => (siteUrl = 'https://late.example'),
        );
      const app = await startApp({
        setUp,
        routerFeatures,
        providers: [providers, provideAppInitializer(load), provideSeo(() => ({ siteUrl }))],
        routes: [
          { path: '', pathMatch: 'full', redirectTo: 'a' },
          { path: '**', component: Blank },
        ],
      });
      for (const url of ['/a', '/b']) {
        await app.go(url);
        expect(['og:site_name', 'og:image'].map(app.one)).toEqual([
          'Shop',
          'https://late.example/card.png',
        ]);
      }
    });
  },
);

it('counts for a service in a route’s providers only while that route is shown', async () => {
  const STORE = new InjectionToken('store');
  const app = await startApp({
    url: '/admin',
    routes: [
      { path: '', component: Blank },
      {
        path: 'admin',
        providers: [
          { provide: STORE, useFactory: () => [injectSeo().patch({ robots: 'noindex' })] },
        ],
        component: view('', () => void inject(STORE)),
      },
    ],
  });
  const seen = [app.one('robots')];
  for (const url of ['/', '/admin']) {
    await app.go(url);
    seen.push(app.one('robots'));
  }
  expect(seen).toEqual(['noindex', undefined, 'noindex']);
});

it('needs an injection context', () => {
  expect(injectSeo).toThrow(/injectSeo\(\) can only be used within an injection context/);
});

describe('a call with no owner', () => {
  const warnings = () =>
    console.warn.mock.calls.filter(([text]) => /call-unowned.*injectSeo/.test(text));
  const say = () => inject(SeoMetaService).patch({ title: 'T' });

  it('warns once where it may be meant for another page', async () => {
    const { app } = await start();
    await app.go('/next');
    app.seo.patch({ title: 'Late' });
    app.get(LinkService).setRobots('noindex');
    expect(warnings()).toHaveLength(1);
  });

  it('warns where it comes while the next page resolves', async () => {
    const { app, page, goSlowly } = await start();
    const { ended } = await goSlowly();
    app.seo.patch({ title: 'Late' });
    await new Promise((resolve) => setTimeout(resolve));
    page.resolve();
    await ended();
    expect(warnings()).toHaveLength(1);
  });

  it.each([
    ['a guard that refuses', 1, {}, { canActivate: [() => (say(), false)] }],
    ['the root component', 1, { setUp: say }, {}],
    [
      'the root component, with warnings off',
      0,
      { setUp: say, providers: [provideSeo({ warnings: { ignore: ['call-unowned'] } })] },
      {},
    ],
    ['a resolver', 0, {}, { resolve: { say } }],
    ['a page’s constructor', 0, {}, { component: view('', say) }],
  ])('from %s gives %d warnings', async (_, count, options, route) => {
    const app = await startApp({
      providers: [provideSeo()],
      ...options,
      routes: [
        { path: '', component: Blank },
        { path: 'a', component: Blank, ...route },
      ],
    });
    await app.go('/a');
    expect(warnings()).toHaveLength(count);
  });

  it('that a page makes as it is destroyed ends with that page', async () => {
    const Old = view('', () => ({ seo: inject(SeoMetaService) }));
    Old.prototype.ngOnDestroy = function () {
      this.seo.applyRouteMeta({ title: 'Goodbye' });
    };
    const app = await startApp({
      routes: [
        { path: '', component: Old },
        { path: 'a', resolve: { say }, component: Blank },
      ],
    });
    await app.go('/a');
    expect(app.one('title')).toBe('T');
  });
});

it('warns that a resolver is no owner', async () => {
  const app = await startApp({
    providers: [provideSeo()],
    routes: [
      { path: '', component: Blank },
      {
        path: 'a',
        component: Blank,
        resolve: { x: () => (injectSeo(), new Promise((resolve) => setTimeout(resolve))) },
      },
    ],
  });
  await app.go('/a');
  expect(console.warn).toHaveBeenCalledWith(expect.stringContaining('in a guard or resolver'));
});
