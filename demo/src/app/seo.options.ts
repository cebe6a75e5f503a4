import { SeoOptions } from 'ngx-seo-head';

/** What the app and its server must agree on. */
export const seoOptions = { siteUrl: 'https://shop.example' } satisfies SeoOptions;
