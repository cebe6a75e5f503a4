import type { Routes } from '@angular/router';
import { ErrorPage } from './error-page';
import { LampPage } from './lamp-page';

export const routes: Routes = [
  { path: 'lamps/:slug', component: LampPage },
  // Without this `data`, a URL with `?error=…` would fill the page's input, and answer 503.
  { path: '**', component: ErrorPage, data: { error: undefined } },
];
