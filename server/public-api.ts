export { createSeoHandler } from './seo-handler';
export type { SeoHandlerOptions, SitemapEntry } from './options';
