import type { Routes } from '@angular/router';
import { ErrorPage } from './error-page';
import { LampPage } from './lamp-page';

export const routes: Routes = [
  { path: 'lamps/:slug', component: LampPage },
  { path: '**', component: ErrorPage },
];
