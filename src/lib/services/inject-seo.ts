import { assertInInjectionContext, inject } from '@angular/core';
import type { SeoFields } from 'ngx-seo-head/internal';
import { injectOwner } from './inject-owner';
import { SeoMetaService } from './seo-meta.service';

/** Sets the head in the name of whoever called `injectSeo`. */
export interface SeoHandle {
  /** Replaces the fields of this handle's earlier calls. */
  applyRouteMeta(fields: SeoFields | null | undefined): void;
  /** Adds to the fields of this handle's earlier calls. */
  patch(fields: SeoFields | null | undefined): void;
  /** Withdraws the fields of this handle's earlier calls. */
  reset(): void;
}

/**
 * Sets the head from code. The fields belong to the caller: they count while its page is shown, and
 * a call after it is destroyed does nothing. In the root component, a root service or an
 * initializer they hold for the whole site.
 */
export function injectSeo(): SeoHandle {
  assertInInjectionContext(injectSeo);
  const seo = inject(SeoMetaService);
  const owner = injectOwner('calls', 'injectSeo');
  return {
    applyRouteMeta: (fields) => seo.applyRouteMeta(fields, owner),
    patch: (fields) => seo.patch(fields, owner),
    reset: () => seo.applyRouteMeta(undefined, owner),
  };
}
