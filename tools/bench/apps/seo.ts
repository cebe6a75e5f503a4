import type { SeoFields, SeoOptions } from 'ngx-seo-head';
import { page, SITE } from './page';

export const options: SeoOptions = {
  siteUrl: SITE,
  defaults: { titleTemplate: '%s | Shop', ogSiteName: 'Shop', twitterSite: '@shop' },
};

export function fields(n: number): SeoFields {
  const { title, description, path, image, jsonLd } = page(n);
  return { title, description, canonicalUrl: path, image, jsonLd };
}
