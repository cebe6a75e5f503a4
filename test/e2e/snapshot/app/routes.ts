import { inject } from '@angular/core';
import { Router, type Routes } from '@angular/router';
import { Blank, Hoarder, Home, Letter, Noisy, Old, Restless, Slow } from './pages';

const toLogin = () => !!sessionStorage.getItem('user') || inject(Router).parseUrl('/login');

const seo = (title: string, more = {}) => ({
  component: Blank,
  data: { seo: { title, description: `All that there is to say about: ${title}.`, ...more } },
});

const unrouted: Routes = [
  { path: 'refused', canActivate: [() => false], component: Blank },
  { path: 'broken', resolve: { lamp: () => Promise.reject(new Error('No lamp.')) }, ...seo('B') },
];

export const routes: Routes = [
  { path: '', component: Home },
  { path: 'lamps', loadChildren: () => import('./lamps').then(({ lampRoutes }) => lampRoutes) },
  { path: 'lights', redirectTo: 'lamps' },
  { path: 'plain', component: Blank },
  { path: 'old', component: Old },
  { path: 'slow', component: Slow },
  { path: 'עברית', ...seo('עברית', { locale: 'he', dir: 'rtl' }) },
  { path: 'login', ...seo('Log in', { robots: 'noindex' }) },
  { path: 'account', canActivate: [toLogin], ...seo('Account') },
  // Nothing links to these.
  { path: 'account/login', ...seo('Log in to your account') },
  { path: 'hidden', ...seo('Hidden') },
  { path: 'noisy', component: Noisy },
  { path: 'letters/:kind', component: Letter },
  { path: 'restless', component: Restless },
  { path: 'hoarder/:id', component: Hoarder },
  { path: 'shelf', loadChildren: () => [{ path: '**', redirectTo: '/plain' }] },
  ...unrouted,
  {
    path: 'away',
    canActivate: [() => !!(location.href = 'https://login.example/')],
    component: Blank,
  },
];

export const catchAllRoutes: Routes = [...routes, { path: '**', redirectTo: '' }];

export const oldRoutes: Routes = [
  { path: '', redirectTo: 'old', pathMatch: 'full' },
  { path: 'old', component: Old },
  { path: 'plain', component: Blank, title: 'Plain' },
  ...unrouted,
];
