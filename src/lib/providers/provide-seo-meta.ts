import { makeEnvironmentProviders, type EnvironmentProviders } from '@angular/core';
import { SEO_META_CONFIG, type SeoMetaConfig } from '../queue/tokens';
import { startSeo } from './start';

/**
 * Sets fields by URL path. If several paths match a URL, the most specific one is used.
 *
 * @example
 * ```ts
 * provideSeoMeta({ '/about': { title: 'About us' }, '/account/**': { robots: 'noindex' } });
 * ```
 */
export function provideSeoMeta(config: SeoMetaConfig): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: SEO_META_CONFIG, useValue: config },
    startSeo('provideSeoMeta'),
  ]);
}
