import type { RuleId, Severity } from 'ngx-seo-head/audit';

/** The rules that need the HTML as it was sent, or the rest of the site, with their usual severity. */
export const SITE_RULES = {
  'page-unreadable': 'error',
  'crawl-incomplete': 'warning',
  'root-mismatch': 'error',
  'encoding-invalid': 'error',
  'shell-only': 'error',
  'content-missing': 'warning',
  'soft-404': 'warning',
  'proxy-shell': 'warning',
  'page-too-large': 'warning',
  'robots-unreadable': 'warning',
  'script-blocked': 'warning',
  'link-uncrawlable': 'hint',
  'link-redirected': 'hint',
  'head-cut': 'error',
  'tag-duplicate': 'warning',
  'tag-empty': 'warning',
  'url-local': 'error',
  'locale-mismatch': 'warning',
  'canonical-broken': 'error',
  'trailing-slash': 'error',
  'hreflang-no-return': 'error',
  'image-broken': 'error',
  'image-blocked': 'error',
  'link-broken': 'error',
  'page-orphan': 'warning',
  'reference-dangling': 'warning',
  'noindex-blocked': 'warning',
  'sitemap-unreadable': 'error',
  'sitemap-gone': 'error',
  'sitemap-noindex': 'error',
  'sitemap-blocked': 'error',
  'sitemap-redirected': 'warning',
  'sitemap-not-canonical': 'warning',
  'sitemap-missing': 'warning',
  'site-hidden': 'error',
  'site-exposed': 'error',
  'canonical-foreign': 'warning',
  'page-lost': 'error',
  'content-lost': 'error',
  'page-hidden': 'error',
  'redirect-weak': 'warning',
  'tag-lost': 'warning',
  'tag-changed': 'hint',
} as const satisfies Record<string, Severity>;

export type SiteRuleId = keyof typeof SITE_RULES;

export interface SiteFinding {
  rule: RuleId | SiteRuleId;
  severity: Severity;
  /** The first of its pages. */
  url: string;
  message: string;
  /** Each page that it is on, in the order of their URLs. */
  pages: string[];
}

/** Tells of a finding on one page or on many. Without a severity of its own, it has its rule's. */
export type Report = (
  rule: SiteRuleId,
  pages: string | string[],
  message: string,
  severity?: Severity,
) => void;

export function findingOf(
  ...[rule, at, message, severity = SITE_RULES[rule]]: Parameters<Report>
): SiteFinding {
  // A crawl's order varies. The findings should not.
  const pages = [...new Set([at].flat())].sort();
  return { rule, severity, url: pages[0], message, pages };
}
