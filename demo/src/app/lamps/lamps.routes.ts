import { Routes } from '@angular/router';
import { text } from '../text';
import { LampsPage } from './lamps-page';

export default [
  {
    path: '',
    title: text.lamps.title,
    data: { seo: { description: text.lamps.description } },
    children: [
      { path: '', component: LampsPage },
      { path: ':slug', loadComponent: () => import('./lamp-page').then((m) => m.LampPage) },
    ],
  },
] satisfies Routes;
