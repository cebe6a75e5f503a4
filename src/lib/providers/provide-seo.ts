import { makeEnvironmentProviders, type EnvironmentProviders, type Provider } from '@angular/core';
import { SEO_OPTIONS, type SeoOptions } from '../queue/tokens';
import { startSeo } from './start';

/** An optional part of `provideSeo`, such as `withLocales(…)`. */
export interface SeoFeature {
  /** The providers that the feature adds to the app. */
  readonly providers: readonly (Provider | EnvironmentProviders)[];
}

/**
 * Sets the site-wide options and optional features. Add it to the app's root providers.
 *
 * @param options The options, or a factory that returns them. A factory runs in an injection
 * context, once per request on the server.
 * @param features Optional features, such as `withBreadcrumbs()`.
 * @example
 * ```ts
 * provideSeo({ siteUrl: 'https://shop.example', defaults: { titleTemplate: '%s | Shop' } });
 * ```
 */
export function provideSeo(
  options: SeoOptions | (() => SeoOptions) = {},
  ...features: SeoFeature[]
): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: SEO_OPTIONS, useValue: options },
    startSeo('provideSeo'),
    ...features.flatMap(({ providers }) => providers),
  ]);
}
