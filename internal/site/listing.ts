import { lastmodOf } from './lastmod';
import {
  byUrl,
  isSelfCanonical,
  slashWanted,
  type CrawledPage,
  type Resource,
  type CrawledSite,
} from './site';
import type { Entry } from './xml';

export type Reason =
  'excluded' | 'robots.txt' | 'status' | 'redirect' | 'noindex' | 'shell' | 'canonical';

/** Why a URL may not be in a sitemap. */
export interface LeftOut {
  url: string;
  reason: Reason;
  /** Follows the URL in a sentence, such as `redirects to …`. */
  detail: string;
}

type Kept = Entry & Pick<CrawledPage, 'canonical' | 'noindex' | 'isShell'>;

/** The one answer to "may this page be listed?". It takes pages as they are read, and keeps little. */
export class Listing {
  readonly #pages = new Map<string, Kept>();

  add({ url, canonical, alternates, tags, noindex, isShell }: CrawledPage): void {
    const named = alternates.filter(
      ([hreflang, href]) => /^[\w-]+$/.test(hreflang) && URL.canParse(href),
    );
    // The parser builds text from small pieces. A copy is a fraction of the size.
    const kept = structuredClone({
      url,
      canonical,
      noindex,
      isShell,
      alternates: named,
      lastmod: lastmodOf(tags),
    });
    this.#pages.set(kept.url, kept);
  }

  /** Gives nothing for a URL that may be listed, or of which nothing is known. */
  whyNot(
    site: CrawledSite,
    url: string,
    resource: Resource | undefined = site.find(url),
  ): LeftOut | undefined {
    const because = (reason: Reason, detail: string): LeftOut => ({ url, reason, detail });
    if (site.isExcluded(url)) return because('excluded', 'is excluded');
    if (site.robots?.blocks(url)) return because('robots.txt', 'is blocked by robots.txt');
    if (resource?.kind === 'missing') return because('status', resource.reason);
    if (resource?.kind === 'redirect') return because('redirect', `redirects to ${resource.to}`);

    if (resource?.kind !== 'page') return undefined;
    const page = this.#pages.get(resource.url);
    if (!page) return undefined;
    if (page.noindex) return because('noindex', `is not indexable: ${page.noindex}`);
    if (page.isShell || resource.isShell)
      return because('shell', 'is the empty app, with nothing rendered');
    if (!page.canonical || isSelfCanonical(site, page)) return undefined;
    const slash = slashWanted(site, page.canonical);
    const hint = slash ? `, which the host redirects. Set trailingSlash: '${slash}'` : '';
    return because('canonical', `names ${page.canonical} as its canonical${hint}`);
  }

  /** Sorts all that was met into what is listed and what is not, each in the order of its URLs. */
  finish(site: CrawledSite): { entries: Entry[]; leftOut: LeftOut[] } {
    const leftOut = [...site.met()].flatMap(
      ([url, resource]) => this.whyNot(site, url, resource) ?? [],
    );
    const entries = [...this.#pages.values()]
      .filter(({ url }) => !this.whyNot(site, url))
      .map(({ url, lastmod, alternates }) => ({ url, lastmod, alternates }));
    return { entries: entries.sort(byUrl), leftOut: leftOut.sort(byUrl) };
  }
}
