import { Location } from '@angular/common';
import { EnvironmentInjector, inject, REQUEST, RESPONSE_INIT, VERSION } from '@angular/core';
import type { Addresses } from '../router/addresses';
import type { Resolved } from '../state/resolve';

/**
 * Gives the function that sets the response's status from a source or a permanent redirect. If neither sets one,
 * the status is the app's. Needs an injection context.
 */
export function statusWriter(addresses: Addresses): (resolved: Resolved) => void {
  const response = inject(RESPONSE_INIT, { optional: true });
  const injector = inject(EnvironmentInjector);
  let written: { ours: number; theirs: number | undefined } | undefined;

  /** Whether the address has become another than the one that the server was asked for. */
  const hasLeft = (): boolean => {
    const url = injector.get(REQUEST, null)?.url;
    if (!url) return false;
    const { pathname, search } = new URL(url);
    const asked = injector
      .get(Location)
      .normalize(pathname.replace(/\/index\.html$/, '/') + search);
    return addresses.normalize(asked) !== addresses.normalize(addresses.current());
  };

  // From Angular 20 on, the engine answers a changed address with a redirect that has this status.
  const wouldSpoilRedirect = (status: number): boolean =>
    +VERSION.major >= 20 && (status < 300 || status > 399) && hasLeft();

  return ({ head, page }) => {
    if (!response) return;
    const status = page.isMoved ? 301 : head.get('status')?.status;
    // Angular 19 sends the page that a guard chose, with the status and the headers that it is given.
    if (page.isMoved && +VERSION.major < 20) {
      const headers = new Headers(response.headers);
      headers.set('Location', injector.get(Location).prepareExternalUrl(addresses.current()));
      response.headers = headers;
    }
    if (written && response.status === written.ours) response.status = written.theirs;
    written =
      status && !wouldSpoilRedirect(status) ? { ours: status, theirs: response.status } : undefined;
    if (written) response.status = written.ours;
  };
}
