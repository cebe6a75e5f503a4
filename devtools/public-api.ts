export { SeoOpenGraphPreview } from './previews/open-graph-preview';
export { SeoSearchPreview } from './previews/search-preview';
export { SeoXPreview } from './previews/x-preview';
export { provideSeoDevtools } from './provide-seo-devtools';
