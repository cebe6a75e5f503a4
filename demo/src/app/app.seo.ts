import { SeoMetaConfig, SeoOptions } from 'ngx-seo-head';
import { text } from './text';

/** What every page starts from. Canonicals, Open Graph and Twitter tags are derived from it. */
export const seoOptions: SeoOptions = {
  siteUrl: 'https://shop.example',
  defaults: {
    title: text.site.title,
    titleTemplate: `%s | ${text.site.name}`,
    description: text.site.description,
    image: { url: '/social/shop.jpg', width: 1200, height: 630, alt: text.site.imageAlt },
    locale: 'en-GB',
    ogSiteName: text.site.name,
  },
};

/** Fields by path, for pages whose routes and components know nothing of SEO. */
export const seoPages: SeoMetaConfig = {
  '/about': { title: text.about.title, description: text.about.description },
  '/delivery': { title: text.delivery.title, description: text.delivery.description },
};
