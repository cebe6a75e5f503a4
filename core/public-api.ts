export {
  createHead,
  metaToHeadTags,
  renderHead,
  resolveHead,
  streamHead,
  trustTag,
} from 'ngx-seo-head/internal';
export type {
  Head,
  HeadOptions,
  HeadTag,
  RenderOptions,
  ResolvedTag,
  SeoArticle,
  SeoFields,
  SeoMedia,
  SeoMetaDefinition,
  SeoRobots,
} from 'ngx-seo-head/internal';
