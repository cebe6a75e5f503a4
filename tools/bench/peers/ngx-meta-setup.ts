import {
  provideNgxMetaCore,
  withNgxMetaBaseUrl,
  withNgxMetaDefaults,
  type MetadataValues,
} from '@davidlj95/ngx-meta/core';
import { provideNgxMetaJsonLd } from '@davidlj95/ngx-meta/json-ld';
import { provideNgxMetaOpenGraph } from '@davidlj95/ngx-meta/open-graph';
import { provideNgxMetaStandard } from '@davidlj95/ngx-meta/standard';
import { provideNgxMetaTwitterCard } from '@davidlj95/ngx-meta/twitter-card';
import { page, SITE } from '../apps/page';

/** What ngx-meta needs for the 15 tags. */
export const providers = [
  provideNgxMetaCore(
    withNgxMetaBaseUrl(SITE),
    withNgxMetaDefaults({
      openGraph: { type: 'website', siteName: 'Shop' },
      twitterCard: { card: 'summary_large_image', site: { username: '@shop' } },
    }),
  ),
  provideNgxMetaStandard(),
  provideNgxMetaOpenGraph(),
  provideNgxMetaTwitterCard(),
  provideNgxMetaJsonLd(),
];

export function values(n: number): MetadataValues {
  const { title, description, path, image, jsonLd } = page(n);
  // Its title formatter would shape the social titles too.
  const standard = { title: `${title} | Shop` };
  return { title, standard, description, canonicalUrl: path, image: { url: SITE + image }, jsonLd };
}
