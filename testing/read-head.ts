import { auditHead, type AuditOptions, type Finding } from 'ngx-seo-head/audit';
import {
  childElements,
  fail,
  isJsonLd,
  readElement,
  summarize,
  type HeadSummary,
  type ResolvedTag,
} from 'ngx-seo-head/internal';
import { parsePage } from 'ngx-seo-head/internal/html';

/** Reads a live document, or a page's HTML, into a plain object for `toMatchObject`. */
export function readHead(page: Document | string): HeadSummary {
  return summarize(readTags(page));
}

/** Audits a live document, or a page's HTML, and returns the problems. */
export function readFindings(page: Document | string, options?: AuditOptions): Finding[] {
  return auditHead(readTags(page), options);
}

function readTags(page: Document | string): ResolvedTag[] {
  if (typeof page === 'string') return parsePage(page).tags;
  if (!page?.head) fail('ngx-seo-head: expected a document, or HTML as a string');
  const inBody = Array.from(page.body?.querySelectorAll('script') ?? [], readElement);
  return [...childElements(page.head).map(readElement), ...inBody.filter(isJsonLd)].map((tag) => ({
    ...tag,
    source: 'the page',
  }));
}
