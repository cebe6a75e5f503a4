import { normalUrl } from 'ngx-seo-head/internal';
import { slashWanted, type Listing, type Reason } from 'ngx-seo-head/internal/site';
import type { ReadSite } from '../read/options';
import type { Report, SiteRuleId } from './site-rules';

/** An excluded page is not judged, and an empty shell has a rule of its own. */
const RULES: Partial<Record<Reason, SiteRuleId>> = {
  status: 'sitemap-gone',
  redirect: 'sitemap-redirected',
  noindex: 'sitemap-noindex',
  canonical: 'sitemap-not-canonical',
  'robots.txt': 'sitemap-blocked',
};

/**
 * Compares the site's own sitemaps with the one that its pages would give.
 * @param offWeb The pages whose canonical is no http(s) URL, which is no fault of a sitemap.
 */
export function checkSitemaps(
  site: ReadSite,
  listing: Listing,
  listable: string[],
  offWeb: ReadonlySet<string>,
  report: Report,
): void {
  const { sitemaps } = site;
  for (const { url, fault } of sitemaps) {
    if (fault) report('sitemap-unreadable', url, `The sitemap could not be read: ${fault}.`);
  }
  const listed = new Set(sitemaps.flatMap(({ pages }) => pages));
  const covered = new Set<string>();
  for (const url of listed) {
    const target = site.find(url);
    if (target?.kind === 'page') covered.add(target.url);
    // That has one cause for the whole site, and one finding.
    if (slashWanted(site, url)) continue;
    const leftOut = listing.whyNot(site, url);
    if (leftOut?.reason === 'canonical' && target?.kind === 'page' && offWeb.has(target.url))
      continue;
    const rule = leftOut && RULES[leftOut.reason];
    if (rule)
      report(
        rule,
        url,
        `The sitemap lists this URL, which ${leftOut.detail}. Regenerate the sitemap.`,
      );
  }

  const read = new Set(sitemaps.map(({ url }) => url));
  const isWhole =
    sitemaps.every(({ fault }) => !fault) &&
    (site.robots?.sitemaps ?? []).every((named) => read.has(normalUrl(named, site.home)));
  if (!listed.size || !isWhole || (site.isRootLocal && !covered.size)) return;
  for (const url of listable.filter((page) => !covered.has(page))) {
    report(
      'sitemap-missing',
      url,
      'This page is not in the sitemap. Regenerate the sitemap. To leave the page out, use --exclude.',
    );
  }
}
