import { inject, RESPONSE_INIT } from '@angular/core';
import { provideRouter, Router } from '@angular/router';
import { shopRoutes, type Hosts } from '../host';

function redirect(url: string, status?: number) {
  return () => {
    const response = inject(RESPONSE_INIT, { optional: true });
    if (response && status) response.status = status;
    return inject(Router).parseUrl(url);
  };
}

function setHeader() {
  const headers = inject(RESPONSE_INIT, { optional: true })?.headers as Headers | undefined;
  headers?.set('Cache-Control', 'private');
  return true;
}

/** An app that decides its own statuses, headers and redirects. */
export const responseHosts: Hosts = {
  responses: (component) => ({
    providers: [
      provideRouter(
        shopRoutes(
          component,
          {
            path: 'blocked',
            title: 'Blocked',
            component,
            canActivate: [setHeader],
            data: { ownStatus: 451 },
          },
          { path: 'missing', title: 'Missing', component, data: { status: 404 } },
          { path: 'moved', component, canActivate: [redirect('/lamps', 301)] },
          { path: 'withdrawn', component, canActivate: [redirect('/missing')] },
          { path: 'renamed', redirectTo: 'lamps' },
          { path: 'locked', component, canActivate: [() => false] },
        ),
      ),
    ],
  }),
};
