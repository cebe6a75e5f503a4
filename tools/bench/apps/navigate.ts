import { ApplicationRef, inject } from '@angular/core';
import { Router } from '@angular/router';
import type { Step } from './harness';

/** A navigation to another route, so that a new page is created, and its first render. */
export function navigation(): Record<string, Step> {
  const [router, app] = [inject(Router), inject(ApplicationRef)];
  return {
    navigate: async (n) => {
      // Chromium throttles the history API long before a benchmark is done.
      const url = `/${n % 2 ? 'lamps' : 'sale'}/${n}`;
      await router.navigateByUrl(url, { skipLocationChange: true, browserUrl: url });
      app.tick();
    },
  };
}
