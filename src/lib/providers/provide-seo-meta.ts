import { makeEnvironmentProviders, type EnvironmentProviders } from '@angular/core';
import { SEO_META_CONFIG, type SeoMetaConfig } from '../queue/tokens';
import { startSeo } from './start';

/** Gives pages their fields by path. Of the keys that match a URL, the most specific wins. */
export function provideSeoMeta(config: SeoMetaConfig): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: SEO_META_CONFIG, useValue: config },
    startSeo('provideSeoMeta'),
  ]);
}
