import {
  loadBreadcrumbs,
  loadLocales,
  loadSchemaGraph,
  loadSocialImages,
  loadTranslation,
} from '../queue/link';
import { SEO_FEATURES, type FeatureRequest } from '../queue/tokens';
import type { SeoFeature } from './provide-seo';

/**
 * Adds `BreadcrumbList` JSON-LD from the titles of the active routes, where two or more have one.
 * A page that gives its own `BreadcrumbList` gets no second.
 */
export function withBreadcrumbs(): SeoFeature {
  return feature(loadBreadcrumbs, undefined);
}

/**
 * Gives each indexable page its hreflang links, from its path and the root URL of each language.
 * A page's own `alternates` replace them language by language.
 */
export function withLocales(roots: Readonly<Record<string, string | URL>>): SeoFeature {
  return feature(loadLocales, roots);
}

/**
 * Writes each indexable page's JSON-LD as one linked `@graph`: the site, its owner, the page, its
 * image and breadcrumbs, and the sources' nodes. It needs `siteUrl`.
 * @param options `owner` is the `Organization` or `Person` whose site it is.
 */
export function withSchemaGraph(options: { owner: object }): SeoFeature {
  return feature(loadSchemaGraph, options);
}

/**
 * Gives each page with no image of its own a drawn card, which `createImageHandler` serves or
 * `ngx-seo-head images` writes. It beats the image of the defaults, and needs `siteUrl`.
 * @param options Change `version` with the design of the cards, so that they get new URLs.
 * `format` is `'png'` by default; `'jpeg'` keeps a card with a photo small.
 */
export function withSocialImages(options?: {
  version?: string | number;
  format?: 'png' | 'jpeg';
}): SeoFeature {
  return feature(loadSocialImages, options);
}

/**
 * Translates the texts that people read in `Route.title`, route data, path config and the defaults.
 * `translator` runs once, in an injection context. The function that it gives follows signals.
 */
export function withTranslation(translator: () => (text: string) => string): SeoFeature {
  return feature(loadTranslation, translator);
}

function feature<T>(load: FeatureRequest<T>['load'], options: T): SeoFeature {
  return { providers: [{ provide: SEO_FEATURES, useValue: { load, options }, multi: true }] };
}
