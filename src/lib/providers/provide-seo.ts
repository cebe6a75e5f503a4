import { makeEnvironmentProviders, type EnvironmentProviders, type Provider } from '@angular/core';
import { SEO_OPTIONS, type SeoOptions } from '../queue/tokens';
import { startSeo } from './start';

/** An optional part of `provideSeo`, such as `withLocales(…)`. */
export interface SeoFeature {
  readonly providers: readonly (Provider | EnvironmentProviders)[];
}

/** Sets what holds for the whole site. A factory runs in an injection context, once per request. */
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
