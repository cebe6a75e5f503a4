import { metaName, type Tag } from 'ngx-seo-head/internal';

const LOADS_A_FILE = /\b(stylesheet|(module)?preload|prefetch|preconnect|prerender)\b/i;
const OF_ONE_VISIT = /csrf|xsrf|nonce/i;

/** Whether a snapshot takes a tag from the open page. All others stay as `index.html` has them. */
export function describesPage(tag: Tag): boolean {
  const { type, attrs } = tag;
  switch (type) {
    case 'title':
      return true;
    case 'meta':
      return !('charset' in attrs || 'http-equiv' in attrs || OF_ONE_VISIT.test(metaName(tag)));
    case 'link':
      return !LOADS_A_FILE.test(attrs['rel'] ?? '') && !attrs['href']?.startsWith('blob:');
    case 'script':
      return /^application\/(ld\+)?json\b/i.test(attrs['type'] ?? '');
    default:
      return false;
  }
}
