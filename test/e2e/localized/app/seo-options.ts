import type { SeoOptions } from 'ngx-seo-head';

export const SEO_OPTIONS = {
  siteUrl: 'https://shop.example',
  defaults: { image: 'card.jpg', imageAlt: 'A lamp' },
} satisfies SeoOptions;
