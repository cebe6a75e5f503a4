import { provideHttpClient, withFetch } from '@angular/common/http';
import { inject, InjectionToken } from '@angular/core';
import { Router, type Routes } from '@angular/router';
import { permanentRedirect, type RouteSeoMetaConfig } from 'ngx-seo-head';
import { LampPage } from './lamp-page';
import { OfferPage } from './offer-page';
import { OldPage } from './old-page';
import { TextPage } from './text-page';

const SHELF = new InjectionToken<string>('The name of the shelf');

export const pages: Routes = [
  { path: '', component: TextPage, data: { seo: { description: 'The front page.' } } },
  {
    path: 'about',
    component: TextPage,
    title: 'About us',
    data: { seo: { description: 'Who we are.' }, robots: 'noarchive' },
  },
  {
    path: 'shelf/:number',
    component: TextPage,
    providers: [{ provide: SHELF, useValue: 'Desk lamps' }],
    data: {
      seo: ({ params }) => ({
        title: `${inject(SHELF)}, shelf ${params['number']}`,
        description: 'One shelf.',
        ...(isNaN(Number(params['number'])) && { status: 404 }),
      }),
    } satisfies RouteSeoMetaConfig,
  },
  { path: 'lamp', component: LampPage, title: 'Loading' },
  {
    path: 'tools',
    loadComponent: () => import('./tools-page').then(({ ToolsPage }) => ToolsPage),
    data: { seo: { title: 'Tools', description: 'The other entry points.' }, robots: 'noindex' },
  },
  { path: 'offer', component: OfferPage, providers: [provideHttpClient(withFetch())] },
  { path: 'old', component: OldPage, data: { seo: { title: 'Old' } } },
  { path: 'moved', component: TextPage, canActivate: [() => inject(Router).parseUrl('/offer')] },
  { path: 'sale', component: TextPage, canActivate: [() => permanentRedirect('/offer')] },
  { path: 'lost', component: TextPage, canActivate: [() => inject(Router).parseUrl('/missing')] },
  { path: '**', component: TextPage, data: { seo: { title: 'Not found', status: 404 } } },
];
