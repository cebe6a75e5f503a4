import { count, type CrawledPage } from 'ngx-seo-head/internal/site';
import type { ReadSite } from '../read/options';
import { isPlainHeader } from '../secrets';
import { findingOf, type SiteFinding } from './site-rules';

/** Whether search engines may index the site's pages, as they were sent. */
export class Visibility {
  /** By URL, what says `noindex`, if anything does. */
  readonly #noindex = new Map<string, string | undefined>();

  add({ url, noindex }: CrawledPage): void {
    this.#noindex.set(url, noindex);
  }

  /** The URL has turned out to be no page. */
  remove(url: string): void {
    this.#noindex.delete(url);
  }

  get noindexCount(): number {
    return [...this.#noindex.values()].filter(Boolean).length;
  }

  indexable({ robots }: ReadSite): string[] {
    return [...this.#noindex].flatMap(([url, why]) => (why || robots?.blocks(url) ? [] : url));
  }

  /** For a site that is meant to be found. */
  checkHidden(site: ReadSite): SiteFinding[] {
    if (this.indexable(site).length) return [];
    const blocked = (url: string): string | undefined => {
      const rule = site.robots?.blockingRule(url);
      return rule && `robots.txt has "${rule}"`;
    };
    const causes = new Map<string, number>();
    for (const [url, noindex] of this.#noindex) {
      for (const cause of [noindex, blocked(url)])
        if (cause) causes.set(cause, (causes.get(cause) ?? 0) + 1);
    }
    const cause =
      [...causes]
        .sort(([a, many], [b, more]) => more - many || (a < b ? -1 : 1))
        .slice(0, 3)
        .map(([text, pages]) => `${text} (${count(pages, 'page')})`)
        .join(', and ') || blocked(site.root);
    if (!cause) return [];
    const message = `No page is indexable: ${cause}. Remove that. If this site is meant to be hidden, add --staging.`;
    const pages = this.#noindex.size ? [...this.#noindex.keys()] : site.root;
    return [findingOf('site-hidden', pages, message)];
  }

  /** For a staging site. */
  checkExposed(site: ReadSite): SiteFinding[] {
    const hasPassword = Object.keys(site.server?.headers ?? {}).some(
      (name) => !isPlainHeader(name),
    );
    const risk = hasPassword
      ? 'This staging page has no noindex, so search engines may index it once they get past its password, or if that is ever lifted.'
      : 'Search engines may index this staging page.';
    const message = `${risk} List its host in \`noindexHosts\`, or send the header X-Robots-Tag: noindex.`;
    return this.indexable(site).map((url) => findingOf('site-exposed', url, message));
  }
}
