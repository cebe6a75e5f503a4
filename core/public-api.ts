export { resolveHead, trustTag } from 'ngx-seo-head/internal';
export type {
  HeadOptions,
  HeadTag,
  ResolvedTag,
  SeoArticle,
  SeoFields,
  SeoMedia,
  SeoMetaDefinition,
  SeoRobots,
} from 'ngx-seo-head/internal';
