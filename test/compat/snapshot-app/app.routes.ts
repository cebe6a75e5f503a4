import { Component } from '@angular/core';
import { RouterLink, type Routes } from '@angular/router';

@Component({ selector: 'app-page', template: '' })
class Page {}

@Component({
  selector: 'app-home',
  imports: [RouterLink],
  template: '<a routerLink="/about">About</a><a routerLink="/lamps/oak">Oak</a>',
})
class Home {}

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
];
