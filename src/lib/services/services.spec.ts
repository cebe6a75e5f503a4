import { Blank, startApp, view } from '../../../test/support/app';
import { createEnvironmentInjector, EnvironmentInjector, inject, signal } from '@angular/core';
import {
  bindSeo,
  LinkService,
  provideSeo,
  provideSeoMeta,
  provideSeoMetaRouting,
  SeoMetaService,
} from 'ngx-seo-head';

const routes = [{ path: '**', component: Blank }];

describe('SeoMetaService', () => {
  it('replaces, adds to and withdraws its fields before each call returns, with no provider', async () => {
    const { seo, one, head } = await startApp({ shell: '' });
    seo.applyRouteMeta({ title: 'A', keywords: 'a' });
    seo.applyRouteMeta({
      title: 'B',
      ogTitle: 'Social',
      robots: { index: false },
      meta: [{ name: 'x', content: '1' }],
    });
    seo.patch({ title: 'C', robots: { follow: false }, meta: [{ name: 'y', content: '2' }] });
    expect(['title', 'twitter:title', 'keywords', 'robots', 'x', 'y'].map(one)).toEqual([
      'C',
      'Social',
      undefined,
      'noindex, nofollow',
      '1',
      '2',
    ]);
    seo.reset();
    expect(head().tags.map(({ type }) => type)).toEqual(['meta', 'base']);
  });

  it('keeps a call through a query change and drops it with the path', async () => {
    const app = await startApp({ routes });
    app.seo.applyRouteMeta({ title: 'A' });
    await app.go('/?page=2#top');
    expect(app.one('title')).toBe('A');
    await app.go('/b');
    expect(app.one('title')).toBeUndefined();
  });

  it('gives a call made during a navigation to the new page, or drops it if that is cancelled', async () => {
    const say = (title) => () => inject(SeoMetaService).patch({ title });
    const titlesMeanwhile = [];
    const app = await startApp({
      routes: [
        { path: '', component: view('', say('Home')) },
        { path: 'ok', resolve: { x: say('Resolved') }, component: Blank },
        {
          path: 'no',
          resolve: { x: say('Cancelled') },
          children: [
            {
              path: '',
              component: Blank,
              resolve: { y: () => (titlesMeanwhile.push(app.one('title')), []) },
            },
          ],
          canActivateChild: [() => (say('Guarded')(), false)],
        },
      ],
    });
    await app.go('/no');
    expect([app.one('title'), titlesMeanwhile]).toEqual(['Home', []]);
    await app.go('/ok');
    expect(app.one('title')).toBe('Resolved');
  });

  it('applies a path’s config entry, and changes nothing for a path that has none', async () => {
    const { seo, one } = await startApp({
      providers: [provideSeoMeta({ '/about': { title: 'About' } })],
    });
    seo.updateForPath('/about/?x=1');
    seo.updateForPath('/unknown');
    expect(one('title')).toBe('About');
  });

  it('runs the route functions again on refresh', async () => {
    let count = 0;
    const app = await startApp({
      providers: [provideSeoMetaRouting()],
      routes: [{ path: '', component: Blank, data: { seo: () => ({ title: ++count }) } }],
    });
    expect(app.one('title')).toBe('1');
    app.seo.refresh();
    expect(app.one('title')).toBe('2');
  });

  it('lists the tags with their sources', async () => {
    const app = await startApp({
      providers: [provideSeo({ social: false, defaults: { description: 'D' } })],
      routes: [{ path: '', title: 'Home', component: Blank }],
    });
    expect(app.seo.tags().slice(2)).toEqual([
      { type: 'title', attrs: {}, content: 'Home', source: 'route /' },
      { type: 'meta', attrs: { name: 'description', content: 'D' }, source: 'defaults' },
    ]);
  });
});

it('sets and withdraws the canonical, robots and hreflang through LinkService', async () => {
  const app = await startApp({
    routes,
    providers: [provideSeo({ siteUrl: 'https://shop.example' })],
    url: '/a',
  });
  const links = app.get(LinkService);
  const read = () => [
    app.one('canonical'),
    app.one('og:url'),
    app.one('robots'),
    app.head().alternates,
  ];
  links.setCanonicalTag('/b');
  links.setRobots({ follow: false });
  links.setAlternates({ de_at: '/de/b' });
  app.seo.reset();
  expect(read()).toEqual([
    'https://shop.example/b',
    'https://shop.example/b',
    'nofollow',
    { 'de-AT': 'https://shop.example/de/b' },
  ]);
  links.setCanonicalTag(undefined);
  links.setRobots(undefined);
  links.setAlternates(undefined);
  expect(read()).toEqual(['https://shop.example/a', 'https://shop.example/a', undefined, {}]);
});

it('ends bindSeo with the injector that it was given', async () => {
  const app = await startApp({ routes });
  const injector = createEnvironmentInjector([], app.get(EnvironmentInjector));
  const title = signal('A');
  app.seo.patch({ title: 'Call' });
  bindSeo(() => ({ title: title() }), { injector, important: true });
  title.set('B');
  await app.settle();
  expect(app.one('title')).toBe('B');
  injector.destroy();
  await app.settle();
  expect(app.one('title')).toBe('Call');
  expect(() => bindSeo(() => ({}))).toThrow(
    /bindSeo\(\) can only be used within an injection context/,
  );
});
