import { Component, inject } from '@angular/core';
import { Router, RouterLink, type Routes } from '@angular/router';
import { NEVER, timer } from 'rxjs';

@Component({ selector: 'app-page', template: '' })
class Page {}

@Component({
  selector: 'app-home',
  imports: [RouterLink],
  template: `
    <a routerLink="/about">About</a>
    <a routerLink="/lamps/oak">Oak</a>
    <a routerLink="/account">Account</a>
    <a routerLink="/account/login">Log in</a>
    <a routerLink="/orders">Orders</a>
    <a routerLink="/profile/Anna">Anna</a>
    <a [routerLink]="['/a', 'what-(really)']">What</a>
    <a href="/auth/start">Log in with the backend</a>
    <a href="/sitemap.xml">Sitemap</a>
  `,
})
class Home {}

const isLoggedIn = () => 'user' in localStorage;
const toLogin = () => isLoggedIn() || inject(Router).parseUrl('/account/login');

export const routes: Routes = [
  { path: '', component: Home, title: 'Home' },
  {
    path: 'about',
    component: Page,
    title: 'About us',
    data: { seo: { description: 'Four of us.' } },
  },
  {
    path: 'lamps/:id',
    loadComponent: () => import('./lamp-page').then(({ LampPage }) => LampPage),
  },
  { path: 'account', component: Page, title: 'Account', canActivate: [isLoggedIn] },
  { path: 'account/login', component: Page, title: 'Log in' },
  { path: 'orders', component: Page, title: 'Orders', canActivate: [toLogin] },
  { path: 'profile/:name', component: Page, title: 'Anna' },
  { path: 'a/:slug', component: Page, title: 'What (really)' },
  // Nothing links to these.
  { path: 'slow', component: Page, title: 'Slow', resolve: { data: () => timer(3000) } },
  { path: 'never', component: Page, title: 'Never', resolve: { data: () => NEVER } },
  { path: '**', redirectTo: '' },
];
