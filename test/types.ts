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
import {
  articleSchema,
  breadcrumbListSchema,
  eventSchema,
  localBusinessSchema,
  productSchema,
  recipeSchema,
  videoObjectSchema,
  webSiteSchema,
} from 'ngx-seo-head/schema';
import type { Route } from '@angular/router';
import type { Person, WithContext } from 'schema-dts';

const person: WithContext<Person> = { '@context': 'https://schema.org', '@type': 'Person' };

export const accepted: SeoFields = {
  title: null,
  jsonLd: [
    person,
    articleSchema({ '@type': 'BlogPosting', datePublished: new Date(), author: person }),
    productSchema({
      name: 'Lamp',
      offers: { price: 9, availability: 'https://schema.org/InStock' },
    }),
    productSchema({ name: 'Lamp', aggregateRating: { ratingValue: 4, reviewCount: 1 } }),
    eventSchema({
      name: 'Fair',
      startDate: new Date(),
      location: { address: { postalCode: '1' } },
    }),
    localBusinessSchema({ '@type': 'Store', name: 'Shop', address: 'Main Street 1' }),
    breadcrumbListSchema([{ name: 'Blog', item: '/blog' }, { name: 'Post' }]),
  ],
};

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
  // @ts-expect-error A product needs an offer, a review or a rating.
  productSchema({ name: 'Lamp' }),
  // @ts-expect-error An offer needs a price.
  productSchema({ name: 'Lamp', offers: { priceCurrency: 'EUR' } }),
  // @ts-expect-error A misspelt property.
  articleSchema({ headlin: 'Light' }),
  // @ts-expect-error An event's location needs an address.
  eventSchema({ name: 'Fair', startDate: '2027-01-01', location: { name: 'Hall' } }),
  // @ts-expect-error One crumb is no trail.
  breadcrumbListSchema([{ name: 'Blog', item: '/blog' }]),
  // @ts-expect-error Only the last crumb may lack an item.
  breadcrumbListSchema([{ name: 'Blog' }, { name: 'Post' }]),
  // @ts-expect-error A site needs a URL.
  webSiteSchema({ name: 'Shop' }),
  // @ts-expect-error A video needs an upload date.
  videoObjectSchema({ name: 'Tour', thumbnailUrl: '/a.png' }),
  // @ts-expect-error A business needs an address.
  localBusinessSchema({ name: 'Shop' }),
  // @ts-expect-error A recipe needs an image.
  recipeSchema({ name: 'Soup' }),
];
