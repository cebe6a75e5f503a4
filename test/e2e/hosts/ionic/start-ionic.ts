import 'zone.js';
import { provideHttpClient } from '@angular/common/http';
import { provideZoneChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouteReuseStrategy, type Routes } from '@angular/router';
import { IonicRouteStrategy, provideIonicAngular } from '@ionic/angular/standalone';
import { provideSeo } from 'ngx-seo-head';
import { ItemPage, ListPage, OrdersPage, TextPage } from './pages';
import { IonicRoot, Tabs } from './shell';

const routes: Routes = [
  {
    path: 'tabs',
    component: Tabs,
    children: [
      { path: 'lamps', component: ListPage },
      { path: 'lamps/:id', component: ItemPage },
      { path: 'orders', component: OrdersPage },
      {
        path: 'about',
        component: TextPage,
        data: { seo: { title: 'About', description: 'Who we are' } },
      },
    ],
  },
  { path: 'terms', component: TextPage, data: { seo: { title: 'Terms' }, robots: 'noarchive' } },
];

/** As Ionic's starter sets an app up. Route data counts only where a page has `appSeo`. */
export function startIonic() {
  return bootstrapApplication(IonicRoot, {
    providers: [
      provideZoneChangeDetection(),
      provideHttpClient(),
      provideIonicAngular(),
      { provide: RouteReuseStrategy, useClass: IonicRouteStrategy },
      provideRouter(routes),
      provideSeo({ siteUrl: 'https://host.example', defaults: { title: 'Lamp shop' } }),
    ],
  });
}
