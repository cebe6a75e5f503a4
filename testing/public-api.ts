export type { HeadSummary } from 'ngx-seo-head/internal';
export { readFindings, readHead } from './read-head';
