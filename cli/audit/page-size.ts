import type { Tag } from 'ngx-seo-head/internal';
import { toTag } from 'ngx-seo-head/internal/html';
import type { BodyElement, CrawledPage } from 'ngx-seo-head/internal/site';
import type { Report } from './site-rules';

/** Googlebot reads this much of a page, uncompressed. */
const MAX_BYTES = 2_000_000;

const CURES = {
  'the transfer state':
    'Ask the API for less, or leave large responses out with the `filter` of `withHttpTransferCacheOptions`.',
  'inline styles': "Move what components share to the app's global stylesheet.",
  'inline scripts': 'Move them to files.',
  'JSON-LD': 'Describe only what the page shows.',
  'data: URLs': 'Serve those images as files.',
  'text and markup': 'Split a long list into pages, and serve large SVG images as files.',
};

type Part = keyof typeof CURES;

export function checkPageSize(page: CrawledPage, elements: BodyElement[], report: Report): void {
  const { url, bytes = 0, isIndexable } = page;
  if (bytes <= MAX_BYTES || !isIndexable) return;
  const sizes = new Map<Part, number>([['text and markup', bytes]]);
  const move = (part: Part, text: string): void => {
    const size = Buffer.byteLength(text);
    sizes.set(part, (sizes.get(part) ?? 0) + size);
    sizes.set('text and markup', sizes.get('text and markup')! - size);
  };
  // A page's tags include the JSON-LD of its body.
  const inBody = elements.map(toTag).filter((tag) => partOf(tag) !== 'JSON-LD');
  for (const tag of [...page.tags, ...inBody]) {
    const part = partOf(tag);
    if (part) move(part, tag.content ?? '');
    for (const value of Object.values(tag.attrs))
      if (/(^|url\(["']?)data:/.test(value)) move('data: URLs', value);
  }
  const [[part, size]] = [...sizes].sort((a, b) => b[1] - a[1]);
  report(
    'page-too-large',
    url,
    `The HTML has ${megabytes(bytes)}, and Google reads only the first 2 MB. Its largest part is ${part}, with ${megabytes(size)}. ${CURES[part]}`,
  );
}

function partOf({ type, attrs }: Tag): Part | undefined {
  if (type === 'style') return 'inline styles';
  if (type !== 'script') return undefined;
  if (attrs['type'] === 'application/ld+json') return 'JSON-LD';
  // Angular names it after the app's id.
  return attrs['id']?.endsWith('-state') ? 'the transfer state' : 'inline scripts';
}

function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}
