// The manual's recipes that load data, each as it is printed.
import { provideHttpClient, withFetch } from '@angular/common/http';
import { Component } from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import {
  provideRouter,
  RouterOutlet,
  withComponentInputBinding,
  type Routes,
} from '@angular/router';
import { provideSeo, provideSeoMetaRouting, withLocales } from 'ngx-seo-head';
import { routeFor } from '../../../../docs/examples/languages/routes';
import { AsyncPage } from '../../../../docs/examples/loading/async-page';
import { listRoute } from '../../../../docs/examples/loading/list-page';
import { CmsPage } from '../../../../docs/examples/loading/promise-page';
import { lampRoute } from '../../../../docs/examples/loading/resolved-page';
import { routes as resourceRoutes } from '../../../../docs/examples/loading/routes';
import { postRoute } from '../../../../docs/examples/post-route';

@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
export class App {}

const routes: Routes = [
  { path: 'async/lamps/:slug', component: AsyncPage },
  { path: 'resolver', children: [lampRoute] },
  { path: 'promise', component: CmsPage },
  postRoute,
  routeFor('en', '/languages'),
  listRoute('en'),
  { path: 'de', children: [listRoute('de')] },
  ...resourceRoutes,
];

export const providers = [
  provideClientHydration(),
  provideHttpClient(withFetch()),
  provideRouter(routes, withComponentInputBinding()),
  provideSeoMetaRouting(),
  provideSeo(
    { siteUrl: 'https://shop.example', queryDefaults: { page: 1 }, defaults: { title: 'Shop' } },
    withLocales({ en: '/', de: '/de' }),
  ),
];
