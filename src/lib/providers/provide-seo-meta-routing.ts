import {
  inject,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  type EnvironmentProviders,
} from '@angular/core';
import type { ActivatedRouteSnapshot } from '@angular/router';
import type { SeoFields, SeoMetaDefinition } from 'ngx-seo-head/internal';
import { EventQueue } from '../queue/event-queue';
import { startSeo } from './start';

type RouteSeoFunction = (route: ActivatedRouteSnapshot) => SeoFields | null | undefined;

/**
 * A route's `data.seo`: fields, or a function of the route that returns them. A function runs in an
 * injection context, and runs again when a signal that it reads changes.
 */
export type RouteSeoMeta = SeoFields | (RouteSeoFunction & SeoFields);

/** A route's whole `data`. */
interface RouteData {
  /** The route's fields, or a function of the route that returns them. */
  seo?: RouteSeoMeta;
  /** The route's robots rules, such as `'noindex'`. */
  robots?: SeoFields['robots'];
  [other: string]: unknown;
}

/** Lets each property of `RouteData` be read from the other members of the union too. */
interface ReadableAsData {
  /** The route's fields, or a function of the route that returns them. */
  seo?: RouteSeoMeta;
  /** The route's robots rules, such as `'noindex'`. */
  robots?: SeoFields['robots'];
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- A function fits no other index signature.
  [other: string]: any;
}

/**
 * A route's `data`, or the value of its `seo`. Angular leaves `data` untyped, so write
 * `satisfies RouteSeoMetaConfig` after it.
 */
export type RouteSeoMetaConfig =
  RouteData | ((SeoMetaDefinition | RouteSeoFunction) & ReadableAsData);

/** Applies `data.seo` and `data.robots` of the active routes, without the `appSeo` directive. */
export function provideSeoMetaRouting(): EnvironmentProviders {
  return makeEnvironmentProviders([
    startSeo(),
    provideEnvironmentInitializer(() => inject(EventQueue).send({ type: 'useRouteData' })),
  ]);
}
