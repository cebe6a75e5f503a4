import { Blank, indexHtml, startApp, view } from '../../../../test/support/app';
import { effect, inject, PendingTasks, signal } from '@angular/core';
import { Title } from '@angular/platform-browser';
import { DefaultTitleStrategy, TitleStrategy } from '@angular/router';
import { provideSeo, SeoMetaService, withBreadcrumbs } from 'ngx-seo-head';

const WORDS = { 'nav.home': 'Shop', 'nav.shop': 'Laden', 'nav.cart': 'Korb' };
const routes = [
  { path: '', title: 'nav.home', component: Blank },
  {
    path: 'shop',
    title: 'nav.shop',
    children: [
      { path: '', component: Blank },
      { path: 'cart', title: 'nav.cart', component: Blank },
    ],
  },
];

/** `setUp` runs in the strategy's constructor, and gives what it does with each page's title. */
const start = (setUp, url, options = {}) =>
  startApp({
    url,
    routes,
    html: indexHtml('<title>Shop</title>'),
    providers: [
      provideSeo({ siteUrl: 'https://shop.example' }, withBreadcrumbs()),
      {
        provide: TitleStrategy,
        useFactory: () =>
          new (class extends TitleStrategy {
            show = setUp();
            updateTitle(state) {
              this.show(this.buildTitle(state));
            }
          })(),
      },
    ],
    ...options,
  });

const STRATEGIES = {
  'writes at once':
    (title = inject(Title)) =>
    (key) =>
      title.setTitle(WORDS[key]),
  'patches SeoMetaService':
    (seo = inject(SeoMetaService)) =>
    (key) =>
      seo.patch({ title: WORDS[key] }),
  'writes from an effect': (title = inject(Title), current = signal('')) => {
    effect(() => current() && title.setTitle(WORDS[current()]));
    return (key) => current.set(key);
  },
  'waits for its words':
    (title = inject(Title), tasks = inject(PendingTasks)) =>
    (key) => {
      const done = tasks.add();
      setTimeout(() => (title.setTitle(WORDS[key]), done()), 10);
    },
};

it.each(Object.keys(STRATEGIES))(
  'keeps keys out of the tags beside a strategy that %s',
  async (name) => {
    const app = await start(STRATEGIES[name], '/');
    const read = () => ['title', 'og:title', 'twitter:title'].map(app.one);
    expect(read()).toEqual(['Shop', 'Shop', 'Shop']);
    await app.router.navigateByUrl('/shop/cart');
    expect(JSON.stringify(app.head().tags)).not.toContain('nav.');
    await app.settle();
    expect([read(), app.errors]).toEqual([['Korb', 'Korb', 'Korb'], []]);
    expect(JSON.stringify(app.head().tags)).not.toContain('nav.');
  },
);

it('follows a strategy that writes again when the language changes', async () => {
  const app = await start(STRATEGIES['writes at once'], '/shop/cart');
  const done = app.get(PendingTasks).add();
  app.get(Title).setTitle('Basket');
  done();
  await app.settle();
  expect(['title', 'og:title'].map(app.one)).toEqual(['Basket', 'Basket']);
});

it('takes Route.title for text where the strategy’s title holds it', async () => {
  const app = await start(
    (title = inject(Title)) =>
      (text) =>
        title.setTitle(`${text} | Brand`),
    '/shop/cart',
  );
  expect(['title', 'og:title'].map(app.one)).toEqual(['nav.cart | Brand', 'nav.cart']);
  expect(app.head().jsonLd[0].itemListElement).toHaveLength(2);
});

it.each([
  ['Your cart', 'Your cart'],
  ['nav.cart', 'Shop'],
])(
  'gives the Route.title %p the title %p where the strategy writes nothing',
  async (title, shown) => {
    const app = await start(() => () => undefined, '/', {
      routes: [{ path: '', title, component: Blank }],
    });
    expect(app.one('title')).toBe(shown);
  },
);

it.each([
  ['/a/b(side:x/y/z)', 'B'],
  ['/a/(plain//tools:t)', 'A'],
  ['/untitled(side:x/y/z)', undefined],
])('chooses the title that Angular would for %s', async (url, expected) => {
  const Layout = view('<router-outlet /><router-outlet name="tools" />');
  const app = await startApp({
    url,
    providers: [provideSeo()],
    shell: '<router-outlet /><router-outlet name="side" />',
    routes: [
      { path: 'untitled', component: Blank },
      {
        path: 'a',
        title: 'A',
        component: Layout,
        children: [
          { path: 'b', title: 'B', component: Blank },
          { path: 'plain', component: Blank },
          { path: 't', outlet: 'tools', title: 'Tools', component: Blank },
        ],
      },
      {
        path: 'x',
        outlet: 'side',
        title: 'X',
        children: [{ path: 'y', children: [{ path: 'z', title: 'Z', component: Blank }] }],
      },
    ],
  });
  expect(app.get(TitleStrategy).buildTitle(app.router.routerState.snapshot)).toBe(expected);
  expect(app.one('title')).toBe(expected);
});

it('gives Angular’s own strategy back when the app is destroyed', async () => {
  const app = await startApp({ routes, providers: [provideSeo()] });
  const strategy = app.get(TitleStrategy);
  expect(strategy.updateTitle).not.toBe(DefaultTitleStrategy.prototype.updateTitle);
  app.destroy();
  expect(strategy.updateTitle).toBe(DefaultTitleStrategy.prototype.updateTitle);
});
