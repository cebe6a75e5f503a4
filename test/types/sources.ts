// Compiled by `npm run typecheck`. A line under `@ts-expect-error` that compiles is a failure.
import {
  seoConfig,
  type RouteSeoMeta,
  type RouteSeoMetaConfig,
  type SeoFields,
  type SeoMetaConfig,
  type SeoMetaDefinition,
  type SeoMetaService,
} from 'ngx-seo-head';
import type { Route } from '@angular/router';

// As @omnidyon/ngx-seo-meta types them: the value of `data.seo`, and a config that can be changed.
const definition: SeoMetaDefinition = { title: 'Lamp', description: 'Oak' };
const fromRoute: RouteSeoMetaConfig = (route) => ({
  title: route.params['id'],
  description: 'Oak',
});
const typed: RouteSeoMetaConfig = (): RouteSeoMeta => definition;
const plain: RouteSeoMetaConfig = definition;
const config: SeoMetaConfig = {};
config['/a'] = definition;
export const apply = (seo: SeoMetaService, meta: RouteSeoMeta): void => seo.applyRouteMeta(meta);

// As a route's whole `data`.
const data: RouteSeoMetaConfig = { seo: ({ params }) => ({ title: params['id'] }), other: 1 };
export const read = (given: RouteSeoMetaConfig): unknown[] => [
  given.seo,
  given.robots,
  given['other'],
];
export const routes: Route[] = [
  { data },
  ...[fromRoute, typed, plain].map((seo) => ({ data: { seo } })),
  {
    data: {
      seo: (route) => ({ title: route.url.length }),
      robots: 'noindex',
    } satisfies RouteSeoMetaConfig,
  },
];

export const refused = [
  // @ts-expect-error A misspelt field.
  { titel: 'Lamp' } satisfies SeoFields,
  // @ts-expect-error A misspelt field in route data.
  { seo: { descripton: 'Lamp' } } satisfies RouteSeoMetaConfig,
  // @ts-expect-error A misspelt field in the builder.
  seoConfig().page('/', { canonical: '/' }),
  // @ts-expect-error A definition needs a description.
  { title: 'Lamp' } satisfies SeoMetaDefinition,
];
