import { untracked } from '@angular/core';
import type { Navigation, Router } from '@angular/router';

/** The signal is there from Angular 20.2, which deprecates the method. A test's router may have neither. */
export function currentNavigation(router: Partial<Router>): Navigation | null | undefined {
  return typeof router.currentNavigation === 'function'
    ? untracked(router.currentNavigation)
    : router.getCurrentNavigation?.();
}
