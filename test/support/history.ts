// An app with every kind of source, and the steps of a random history in it.
import { Blank, indexHtml, keepingStrategy, startApp, view } from './app';
import { reusedPages, reusedPathConfig, reusedRoutes, withMatrixParameters } from './reused-pages';
import { DestroyRef, inject, signal } from '@angular/core';
import { Meta, Title } from '@angular/platform-browser';
import { ActivatedRoute, Router, RouteReuseStrategy } from '@angular/router';
import fc from 'fast-check';
import {
  bindSeo,
  injectSeo,
  LinkService,
  provideSeo,
  provideSeoMeta,
  SeoMetaService,
} from 'ngx-seo-head';

export const state = {
  german: signal(false),
  dialog: signal(false),
  banner: signal(false),
  loaded: signal(false),
};
const word = (text) => `${text} ${state.german() ? 'de' : 'en'}`;
const withState = (template) => view(template, () => ({ ...state, word }));
const setTitle = (title) =>
  inject(SeoMetaService).patch({ title, meta: [{ name: title, content: 'x' }] });

/** The replies that are on their way. Each comes when a step says so, whichever page is shown then. */
const replies = [];
export const answer = () => replies.splice(0).forEach((reply) => reply());

const Order = view('', () => {
  const seo = injectSeo();
  seo.patch({ robots: 'noindex' });
  inject(ActivatedRoute).params.subscribe(({ id }) =>
    replies.push(() => seo.patch({ title: `Order ${id}`, jsonLd: false })),
  );
});

/** Written for `Title` and `Meta`: it adds, changes and removes tags, and tidies up after a fashion. */
const Old = view('', () => {
  const [title, meta] = [inject(Title), inject(Meta)];
  meta.addTag({ name: 'robots', content: 'noindex' });
  inject(ActivatedRoute).params.subscribe(({ id }) => {
    title.setTitle(`Old ${id}`);
    meta.updateTag({ name: 'keywords', content: `old ${id}` });
  });
  inject(DestroyRef).onDestroy(() => {
    title.setTitle('Reset');
    meta.removeTag('name=robots');
  });
});

const routes = [
  ...reusedRoutes((reply) => replies.push(reply)),
  { path: 'order/:id', component: Order },
  { path: 'kept-order/:id', component: Order, data: { keep: true } },
  { path: 'old/:id', component: Old },
  { path: '', component: Blank },
  { path: 'cart', title: 'Cart', component: Blank, data: { robots: 'noindex' } },
  {
    path: 'kept',
    data: { keep: true },
    component: withState(`<ngx-seo [title]="word('Kept')" [keywords]="false" />`),
  },
  {
    path: 'service',
    resolve: { seo: () => setTitle('resolved') },
    component: view('', () => inject(LinkService).setAlternates({ de: '/de' })),
  },
  {
    path: 'cancelled',
    resolve: { a: () => setTitle('cancelled'), b: () => new Promise(() => undefined) },
    component: Blank,
  },
  { path: 'refused', canActivate: [() => (setTitle('refused'), false)], component: Blank },
  {
    path: 'moved',
    canActivate: [() => (setTitle('moved'), inject(Router).parseUrl('/cart'))],
    component: Blank,
  },
  {
    path: 'blog',
    data: {
      seo: { article: { section: 'Blog' }, robots: { follow: false }, jsonLd: { '@type': 'Blog' } },
    },
    component: withState(`<ngx-seo ogSiteName="Blog" /><router-outlet />`),
    loadChildren: async () => [
      {
        path: '',
        component: view('', () =>
          bindSeo(() => ({ description: word('List'), status: state.loaded() ? null : 404 })),
        ),
      },
      {
        path: ':id',
        data: {
          seo: ({ params }) => ({ title: word(params.id), article: { tags: [...params.id] } }),
        },
        component: withState(
          `@if (loaded()) { <ngx-seo [image]="[{ url: 'a.png', width: 5 }, 'b.png']" [jsonLd]="{ name: word('Post') }" /> }`,
        ),
      },
    ],
  },
  {
    path: 'help',
    outlet: 'side',
    component: withState('<ngx-seo description="Help" twitterSite="help" />'),
  },
];

const INDEX = indexHtml(
  '<title>Static</title><meta name="keywords" content="static"><style>p{}</style>',
);

export const start = (
  url,
  { html = INDEX, moreRoutes = [], providers = [], routerFeatures = [] } = {},
) =>
  startApp({
    url,
    routes: [...routes, ...moreRoutes],
    routerFeatures,
    html,
    shell: `<header appSeo></header><router-outlet /><router-outlet name="side" />
      @if (banner()) { <ngx-seo image="/banner.png" imageAlt="Banner" /> }
      @if (dialog()) { <ngx-seo important title="Dialog" [canonicalUrl]="false" /> }`,
    setUp: () => (injectSeo().patch({ twitterCreator: 'shop' }), state),
    providers: [
      providers,
      { provide: RouteReuseStrategy, useFactory: keepingStrategy },
      provideSeoMeta({
        ...reusedPathConfig,
        '/blog/:id': { ogType: 'article' },
        '/cart': { description: 'Your cart' },
      }),
      provideSeo({
        siteUrl: 'https://shop.example',
        keepQuery: ['page'],
        defaults: () => ({ titleTemplate: '%s | Shop', locale: state.german() ? 'de-DE' : null }),
      }),
    ],
  });

export const pages = [
  '/',
  '/cart',
  '/kept',
  '/service',
  '/blog',
  '/blog?page=2',
  '/blog/ab',
  '/blog/bcd',
  '/cart(side:help)',
  '/moved',
  '/order/1',
  '/order/2',
  '/kept-order/3',
  '/old/1',
  '/old/2',
];
/** A few steps between the paths of one reused page. */
export const reuse = fc.constantFrom(...reusedPages).chain((urls) =>
  fc.array(
    fc.record({
      action: fc.record({ go: fc.constantFrom(...withMatrixParameters(urls)) }),
      settle: fc.boolean(),
      reply: fc.boolean(),
    }),
    { minLength: 2, maxLength: 4 },
  ),
);
export const step = fc.record({
  action: fc.oneof(
    fc.record({ go: fc.constantFrom(...pages, '/refused') }),
    fc.record({ abandonFor: fc.constantFrom(...pages) }),
    fc.record({ toggle: fc.constantFrom(...Object.keys(state)) }),
  ),
  settle: fc.boolean(),
  reply: fc.boolean(),
});

/** Does what a step says, but for settling. */
export async function takeStep(app, { action, reply }) {
  if (action.toggle) state[action.toggle].update((on) => !on);
  if (action.abandonFor) {
    void app.router.navigateByUrl('/cancelled');
    await new Promise((resolve) => setTimeout(resolve));
  }
  if (reply) answer();
  if (!action.toggle) await app.router.navigateByUrl(action.go ?? action.abandonFor);
}
