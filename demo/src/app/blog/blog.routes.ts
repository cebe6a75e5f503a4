import { Routes } from '@angular/router';
import { text } from '../text';
import { BlogPage } from './blog-page';

export default [
  {
    path: '',
    title: text.blog.title,
    data: { seo: { description: text.blog.description } },
    children: [
      { path: '', component: BlogPage },
      { path: ':slug', loadComponent: () => import('./post-page').then((m) => m.PostPage) },
    ],
  },
] satisfies Routes;
