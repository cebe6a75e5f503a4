import {
  count,
  isSelfCanonical,
  slashWanted,
  type CrawledPage,
  type Resource,
} from 'ngx-seo-head/internal/site';
import type { ReadSite } from '../read/options';
import type { Report } from './site-rules';

export type Versioned = Pick<CrawledPage, 'url' | 'canonical' | 'alternates' | 'isIndexable'>;

/** The rules about the URLs that stand for a page: its canonical, and its versions in other languages. */
export function checkVersions(site: ReadSite, pages: Map<string, Versioned>, report: Report): void {
  const slashed = new Set(
    site.sitemaps.flatMap((file) => file.pages).filter((url) => slashWanted(site, url)),
  );
  /** The pages that name such a URL. Where the sitemap alone does, the URL stands for its page. */
  const misspelling = new Set<string>();
  const faultOf = (url: string, page: string): string | undefined => {
    if (!slashWanted(site, url)) return whyUnfit(site.find(url));
    slashed.add(url);
    misspelling.add(page);
    return undefined;
  };

  const linksBack = new Map([...pages].map(([url, page]) => [url, versionTest(site, page)]));

  for (const page of pages.values()) {
    const { url, canonical, alternates, isIndexable } = page;
    if (!isIndexable) {
      if (site.robots?.blocks(url)) {
        report(
          'noindex-blocked',
          url,
          'robots.txt blocks this page, so its noindex is never seen and it can still be listed. Allow it in robots.txt.',
        );
      }
      continue;
    }
    const fault = canonical && faultOf(canonical, url);
    if (fault)
      report(
        'canonical-broken',
        url,
        `The canonical ${canonical} ${fault}. Point it at a page that can be indexed as it is.`,
      );
    if (!isSelfCanonical(site, page)) continue;

    // Of several codes for one URL, a language counts before `x-default`.
    const byHref = new Map(
      [...alternates]
        .sort(([a], [b]) => +isDefault(b) - +isDefault(a))
        .map(([code, href]) => [href, code]),
    );
    byHref.forEach((code, href) => {
      const target = site.find(href);
      // Google's own example of `x-default` is a home page that redirects by language.
      if (isDefault(code) && target?.kind === 'redirect') return;
      const names = target?.kind === 'page' ? linksBack.get(target.url) : undefined;
      const fault = faultOf(href, url) ?? (names && !names(url) && 'does not link back');
      if (!fault) return;
      const message = `The ${code} version ${href} ${fault}, so the pair is ignored. Each version must list all the others.`;
      report(
        'hreflang-no-return',
        url,
        message,
        isDefault(code) && target?.kind === 'page' ? 'warning' : 'error',
      );
    });
  }

  const [first] = [...slashed].sort();
  if (!first) return;
  const wanted = slashWanted(site, first);
  report(
    'trailing-slash',
    [...(misspelling.size ? misspelling : slashed)],
    `The host ${wanted === 'always' ? 'adds' : 'drops'} a trailing slash by a redirect, and the site spells ${count(slashed.size, 'URL')} the other way, such as ${first}. Give provideSeo \`trailingSlash: '${wanted}'\`.`,
  );
}

/** Tells whether a page's hreflang links name a URL. One that lacks only a slash has its own rule. */
function versionTest(site: ReadSite, { alternates }: Versioned): (url: string) => boolean {
  const named = new Set<string>();
  for (const [, href] of alternates) {
    if (slashWanted(site, href)) return () => true;
    const target = site.find(href);
    if (target?.kind === 'page') named.add(target.url);
  }
  return (url) => named.has(url);
}

function isDefault(code: string): boolean {
  return code.toLowerCase() === 'x-default';
}

/** Why a URL can't stand for a page in a search engine. */
function whyUnfit(target: Resource | undefined): string | undefined {
  if (target?.kind === 'missing') return target.reason;
  if (target?.kind === 'redirect') return `redirects to ${target.to}`;
  return target?.kind === 'page' && !target.isIndexable ? 'is noindex' : undefined;
}
