// Stands beside the manual's `examples/loading` in a new app.
import { provideHttpClient, withFetch } from '@angular/common/http';
import type { Routes } from '@angular/router';
import { AsyncPage } from './async-page';
import { listRoute } from './list-page';
import { lampRoute } from './resolved-page';
import { routes } from './routes';

export default [
  {
    path: '',
    providers: [provideHttpClient(withFetch())],
    children: [
      { path: 'async/lamps/:slug', component: AsyncPage },
      { path: 'resolver', children: [lampRoute] },
      { path: 'resource', children: [listRoute('en'), ...routes] },
    ],
  },
] satisfies Routes;
