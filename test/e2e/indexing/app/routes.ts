import type { Type } from '@angular/core';
import type { Route, Routes } from '@angular/router';
import { permanentRedirect } from 'ngx-seo-head';
import { CarePage } from '../../../../docs/examples/indexing/care-page';
import { LampsLink } from '../../../../docs/examples/indexing/lamps-link';
import { StoresPage } from '../../../../docs/examples/indexing/stores-page';
import { ErrorPage } from '../../../../docs/examples/loading/error-page';
import { ARTICLES } from './content';
import * as faults from './faults';
import * as pages from './pages';
import { CLIENT_PATH, SHELL_PATH, type Release } from './release';

const page = (path: string, component: Type<unknown>, title: string, data = {}): Route => ({
  path,
  component,
  data: { seo: { title, description: `${title}, from our lamp workshop in Leeds.` }, ...data },
});

const article = (path: keyof typeof ARTICLES, link?: Type<unknown>): Route => ({
  path,
  component: pages.ArticlePage,
  data: { article: ARTICLES[path], link },
});

const moved = (path: string, to: string): Route => ({
  path,
  children: [],
  canActivate: [() => permanentRedirect(to)],
});

const notFound = page('**', faults.NotFoundPage, 'Not found');

const healthy: Routes = [
  page('', pages.HomePage, 'Lamps made by hand'),
  page('lamps', pages.LampsPage, 'All lamps'),
  { path: 'lamps/:slug', component: pages.LampPage },
  { path: 'guides', children: [{ path: '**', component: pages.CmsPage }] },
  page('gallery', pages.GalleryPage, 'Gallery'),
  page('contact', pages.ContactPage, 'Contact'),
  page('ja', pages.JapanesePage, 'ご案内'),
  // The faulty release's server leaves this one to the browser.
  article('offers'),
  article('help'),
  article('help/delivery'),
  article('news'),
  article('news/lyon'),
  moved('catalogue', '/products'),
  { path: CLIENT_PATH, component: pages.AppShell },
  { path: SHELL_PATH, component: pages.AppShell },
];

const faulty: Routes = [
  page('care', faults.DeferredCarePage, 'Lamp care'),
  page('stores', faults.BrowserStoresPage, 'Our stores'),
  page('bulbs', pages.BulbsPage, 'Bulbs', { source: '/api/bulbs' }),
  article('gifts', faults.ClickLink),
  article('workshop', faults.DivLink),
  article('trade', faults.ButtonLink),
  article('about', faults.OldLink),
  // /help still links to /help/returns, which falls to this route.
  { path: 'help', children: [notFound] },
  { path: 'news', children: [{ path: '**', redirectTo: '/' }] },
];

const cured: Routes = [
  page('care', CarePage, 'Lamp care'),
  page('stores', StoresPage, 'Our stores'),
  page('bulbs', pages.BulbsPage, 'Bulbs', { source: '/api/bulbs?limit=20' }),
  article('gifts', LampsLink),
  article('workshop', LampsLink),
  article('trade', LampsLink),
  article('about', LampsLink),
  article('help/returns'),
];

export const routesOf = (release: Release): Routes => [
  ...healthy,
  ...(release === 'faulty' ? faulty : cured),
  release === 'catch-all' ? notFound : { path: '**', component: ErrorPage },
];
