import { Blank, indexHtml, keepingStrategy, startApp, view } from '../../../test/support/app';
import { inject, InjectionToken, signal } from '@angular/core';
import { RouteReuseStrategy, withRouterConfig } from '@angular/router';
import { bindSeo, provideSeo, provideSeoMeta, provideSeoMetaRouting } from 'ngx-seo-head';
import { Subject } from 'rxjs';

const defaults = { title: 'Shop', titleTemplate: '%s | Shop', description: 'Lamps' };
const site = [provideSeo({ defaults }), provideSeoMetaRouting()];
const page = (path, seo?, more = {}) => ({ path, component: Blank, data: { seo }, ...more });

it('lets each source show once the stronger ones fall silent', async () => {
  const names = ['important', 'component', 'data', 'shell', 'defaults'];
  const on = Object.fromEntries(names.map((name) => [name, signal(name)]));
  const app = await startApp({
    html: indexHtml('<meta name="description" content="index">'),
    shell: `<ngx-seo important [description]="on.important()" /><router-outlet />
      <ngx-seo [description]="on.shell()" />`,
    setUp: () => ({ on }),
    providers: [
      provideSeoMetaRouting(),
      provideSeoMeta({ '/': { description: 'path' } }),
      provideSeo({ defaults: () => ({ description: on.defaults() }) }),
    ],
    routes: [
      page('', () => ({ description: on.data() }), {
        component: view('<ngx-seo [description]="on.component()" />', () => ({ on })),
      }),
      page('other'),
    ],
  });
  app.seo.patch({ description: 'call' });
  const seen = [app.one('description')];
  for (const silence of [
    () => on.important.set(''),
    () => app.seo.reset(),
    () => on.component.set(''),
    () => on.data.set(''),
    () => app.go('/other'),
    () => on.shell.set(''),
    () => on.defaults.set(''),
  ]) {
    await silence();
    await app.settle();
    seen.push(app.one('description'));
  }
  expect(seen.join(' ')).toBe('important call component data path shell defaults index');
});

it('drops the last page’s description and noindex, and shows the defaults on a bare route', async () => {
  const app = await startApp({
    providers: site,
    routes: [
      page(''),
      { path: 'a', component: Blank, data: { seo: { description: 'A' }, robots: 'noindex' } },
    ],
  });
  const first = app.head().tags;
  expect([app.one('title'), app.one('description')]).toEqual(['Shop', 'Lamps']);
  await app.go('/a');
  expect([app.one('description'), app.one('robots')]).toEqual(['A', 'noindex']);
  await app.go('/');
  expect(app.head().tags).toEqual(first);
});

it('has the route’s and the path’s fields as soon as navigateByUrl resolves', async () => {
  const app = await startApp({
    providers: [site, provideSeoMeta({ '/a': { description: 'Path' } })],
    routes: [
      page('', undefined, { component: view('<ngx-seo title="Home" description="Home" />') }),
      page('a', { title: 'A' }),
    ],
  });
  await app.router.navigateByUrl('/a');
  expect([app.one('title'), app.one('description')]).toEqual(['A | Shop', 'Path']);
});

it('silences a detached route until it returns', async () => {
  const created = jest.fn();
  const app = await startApp({
    providers: [{ provide: RouteReuseStrategy, useValue: keepingStrategy() }],
    routes: [
      {
        path: '',
        component: view('<ngx-seo title="A" robots="noindex" />', created),
        data: { keep: true },
      },
      page('b'),
    ],
  });
  await app.go('/b');
  expect([app.one('title'), app.one('robots')]).toEqual([undefined, undefined]);
  await app.go('/');
  expect([app.one('title'), app.one('robots')]).toEqual(['A', 'noindex']);
  expect(created).toHaveBeenCalledTimes(1);
});

it('keeps a loaded title over Route.title when only the query changes', async () => {
  const app = await startApp({
    routes: [{ path: '', title: 'Item', component: view('<ngx-seo title="Lamp" />') }],
  });
  await app.router.navigateByUrl('/?colour=red');
  expect(app.one('title')).toBe('Lamp');
  await app.settle();
  expect(app.one('title')).toBe('Lamp');
});

it('ignores data that arrives after its page was left', async () => {
  const title$ = new Subject();
  const app = await startApp({
    routes: [
      { path: '', component: view('<ngx-seo [title]="title$ | async" />', () => ({ title$ })) },
      { path: 'b', title: 'B', component: Blank },
    ],
  });
  await app.go('/b');
  title$.next('Late');
  await app.settle();
  expect(app.one('title')).toBe('B');
});

it('follows a language signal in route functions, defaults and components', async () => {
  const LANGUAGE = new InjectionToken('language');
  const language = signal('en');
  const app = await startApp({
    providers: [provideSeo({ defaults: () => ({ locale: language() }) }), provideSeoMetaRouting()],
    routes: [
      page(':id', (route) => ({ title: `${route.params.id} ${inject(LANGUAGE)()}` }), {
        providers: [{ provide: LANGUAGE, useValue: language }],
        component: view('', () => bindSeo(() => ({ description: language() }))),
      }),
    ],
    url: '/7',
  });
  language.set('de');
  await app.settle();
  expect([app.head().lang, app.one('title'), app.one('description')]).toEqual(['de', '7 de', 'de']);
});

it.each(['emptyOnly', 'always'])(
  'counts a parent’s resolved data once when inheritance is %s',
  async (strategy) => {
    const parent = { title: 'Parent', description: 'Parent', jsonLd: { '@type': 'Blog' } };
    const app = await startApp({
      providers: [provideSeoMetaRouting(), provideSeo()],
      routerFeatures: [withRouterConfig({ paramsInheritanceStrategy: strategy })],
      routes: [
        {
          path: 'blog',
          resolve: { seo: async () => parent },
          children: [
            {
              path: 'post',
              data: { seo: { title: 'Child' } },
              children: [{ path: '', component: Blank }],
            },
          ],
        },
      ],
      url: '/blog/post',
    });
    expect([app.one('title'), app.one('description')]).toEqual(['Child', 'Parent']);
    expect(app.head().jsonLd).toEqual([{ '@context': 'https://schema.org', '@type': 'Blog' }]);
  },
);

it('merges nested routes field by field, the deepest winning', async () => {
  const level = (path, seo, children) => ({ path, data: { seo }, children });
  const app = await startApp({
    providers: site,
    routes: [
      level('a', { ogTitle: 'A', article: { section: 'Light' } }, [
        level('b', { ogTitle: 'B' }, [page('c', { ogTitle: 'C', article: { tags: ['x', 'y'] } })]),
      ]),
    ],
    url: '/a/b/c',
  });
  expect([app.one('og:title'), app.one('article:section')]).toEqual(['C', 'Light']);
  expect(app.head().all('article:tag')).toEqual(['x', 'y']);
});

it('ranks a child’s Route.title above its parent’s component, and named outlets beneath the primary', async () => {
  const app = await startApp({
    shell: '<router-outlet /><router-outlet name="side" />',
    routes: [
      {
        path: 'a',
        component: view('<ngx-seo title="Parent" description="Parent" /><router-outlet />'),
        children: [{ path: '', title: 'Child', component: Blank }],
      },
      {
        path: 'help',
        outlet: 'side',
        component: view('<ngx-seo description="Help" keywords="help" />'),
      },
    ],
    url: '/a(side:help)',
  });
  expect(['title', 'description', 'keywords'].map(app.one)).toEqual(['Child', 'Parent', 'help']);
});

it('gives noindex over every source on a site that is not indexable', async () => {
  const app = await startApp({
    providers: [provideSeo({ indexable: false, siteUrl: 'https://shop.example' })],
    shell: '<ngx-seo important robots="index, follow" />',
  });
  expect([app.one('robots'), app.one('canonical')]).toEqual(['noindex, follow', undefined]);
});

it('restores all of index.html, in its place, once nothing else speaks', async () => {
  const html = indexHtml(
    '<title>Static</title><meta name="Description" content="Static" id="d"><meta name="keywords" content="k"><style>p{}</style>',
  );
  const app = await startApp({
    html,
    providers: [provideSeoMetaRouting()],
    routes: [page(''), page('a', { title: 'A', description: 'A', keywords: false, locale: 'de' })],
  });
  const before = app.head();
  await app.go('/a');
  expect([app.one('description'), app.one('keywords'), app.head().lang]).toEqual([
    'A',
    undefined,
    'de',
  ]);
  expect(app.head().tags.at(0).attrs.charset).toBe('utf-8');
  expect(app.head().tags.at(-1).type).toBe('style');
  await app.go('/');
  expect([app.head().tags, app.head().lang]).toEqual([before.tags, 'en']);
});
