import { normalUrl, type ResolvedTag } from 'ngx-seo-head/internal';
import type { Finding } from './finding';
import { quote, readPage } from './page';

/** A page for `auditPages` to check. */
export interface AuditedPage {
  /** The page's public URL. */
  url: string;
  /** The page's tags, from `resolveHead` or `SeoMetaService.tags`. */
  tags: readonly ResolvedTag[];
}

/** A finding of `auditPages`. */
export interface PageFinding extends Finding {
  /** The URL of the page that has the problem. */
  url: string;
}

/**
 * Finds duplicate titles and descriptions across pages. Pages that are `noindex`, share a canonical
 * URL or are hreflang versions of each other don't count as duplicates.
 */
export function auditPages(pages: Iterable<AuditedPage>): PageFinding[] {
  const findings: PageFinding[] = [];
  const firstWith = new Map<string, { url: string; canonical: string }>();
  const seen = new Set<string>();
  for (const { url, tags } of pages) {
    const page = readPage(tags);
    const canonical = normalUrl(page.canonicals[0]?.value ?? url, page.canonicals[0] && base(url));
    if (!page.isIndexable || seen.has(canonical)) continue;
    seen.add(canonical);
    for (const [field, tag] of [
      ['title', page.title],
      ['description', page.meta('description')[0]],
    ] as const) {
      if (!tag) continue;
      const key = `${field} ${tag.value.normalize()}`;
      const first = firstWith.get(key);
      if (!first) firstWith.set(key, { url, canonical });
      else if (!page.alternates.some(({ value }) => normalUrl(value) === first.canonical)) {
        findings.push({
          rule: `${field}-duplicate`,
          severity: 'warning',
          message: `${first.url} has the ${field} ${quote(tag.value)} too. Give each page its own, or point one's canonical at the other.`,
          source: tag.source,
          url,
        });
      }
    }
  }
  return findings;
}

/** A page may be named by its path alone, which can't resolve anything. */
function base(url: string): string | undefined {
  return url.includes('://') ? url : undefined;
}
