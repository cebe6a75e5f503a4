import { inject, provideEnvironmentInitializer, type EnvironmentProviders } from '@angular/core';
import type { ActivatedRouteSnapshot } from '@angular/router';
import type { SeoFields } from 'ngx-seo-head/internal';
import { HeadStore } from '../store/head-store';

/** A route's `data.seo`. A function runs in an injection context and follows signals. */
export type RouteSeoMeta =
  SeoFields | ((route: ActivatedRouteSnapshot) => SeoFields | null | undefined);

/** A route's `data`. Angular leaves it untyped, so write `satisfies RouteSeoMetaConfig` after it. */
export interface RouteSeoMetaConfig {
  seo?: RouteSeoMeta;
  robots?: SeoFields['robots'];
  [other: string]: unknown;
}

/** Applies `data.seo` and `data.robots` of the active routes, with no `appSeo` in any template. */
export function provideSeoMetaRouting(): EnvironmentProviders {
  return provideEnvironmentInitializer(() => {
    inject(HeadStore).sources.routeDataUsers.add({});
  });
}
