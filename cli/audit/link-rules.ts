import { isJsonLd, readGraph } from 'ngx-seo-head/internal';
import {
  follow,
  needsLogin,
  pathUnder,
  slashWanted,
  type CrawledPage,
} from 'ngx-seo-head/internal/site';
import type { ReadSite } from '../read/options';
import { Mentions } from './mentions';
import type { Report } from './site-rules';
import { countUnchecked, type Unchecked } from './unchecked';
import { endOf, isLoginPage } from './unseen-urls';

/** The rules about where a site's links, images and JSON-LD references lead. */
export class LinkRules {
  readonly #links = new Mentions();
  readonly #images = new Mentions();
  readonly #versions = new Mentions();
  readonly #references = new Mentions();
  readonly #ids = new Set<string | undefined>();
  #hasSnapshots = false;

  /** The URLs that the pages name. */
  get targets(): Record<'link' | 'image' | 'hreflang link', Iterable<string>> {
    return {
      link: this.#links.keys(),
      image: this.#images.keys(),
      'hreflang link': this.#versions.keys(),
    };
  }

  add({ url, links, images, alternates, tags, isSnapshot }: CrawledPage): void {
    this.#hasSnapshots ||= isSnapshot;
    this.#links.add(links, url);
    this.#images.add(images, url);
    this.#versions.add(
      alternates.map(([, href]) => href),
      url,
    );
    if (!tags.some((tag) => isJsonLd(tag) && tag.content?.includes('"@id"'))) return;
    const { nodes, dangling } = readGraph(tags, url);
    for (const { id } of nodes) this.#ids.add(id);
    this.#references.add(
      dangling.map(({ id }) => id),
      url,
    );
  }

  /** @param listable The pages that belong in a search engine. */
  finish(site: ReadSite, listable: string[], report: Report): void {
    this.#checkTargets(site, 'link', this.#links, report);
    this.#checkTargets(site, 'image', this.#images, report);
    this.#checkReferences(site, report);
    // A page that was not read may hold the link, and a snapshot holds none of its links.
    if (!site.hasServer && !site.gaps.length && !this.#hasSnapshots)
      this.#checkOrphans(site, listable, report);
  }

  /** The links that lead to an indexable page of the site, but not at once. */
  redirected(site: ReadSite): string[] {
    return [...this.#links.keys()].filter((href) => {
      // A site may well send its root to a language.
      const isRoot = pathUnder(site.root, href) === '' || pathUnder(site.home, href) === '';
      if (isRoot || site.find(href)?.kind !== 'redirect') return false;
      const [url, end, hops] = endOf(site, href);
      if (hops === 1 && slashWanted(site, href)) return false;
      return end?.kind === 'page' && end.isIndexable && !isLoginPage(url);
    });
  }

  checkRedirected(site: ReadSite, hrefs: string[], report: Report): void {
    for (const href of hrefs) {
      const pages = this.#links.get(href)!;
      const [end, , hops] = endOf(site, href);
      const way = hops > 1 ? `${hops} redirects` : 'a redirect';
      const message = `The link ${href} leads through ${way} to ${end}. Link to that URL.`;
      report('link-redirected', pages, message);
    }
  }

  unchecked(site: ReadSite): Unchecked {
    return {
      links: countUnchecked(site, this.#links.keys()),
      images: countUnchecked(site, this.#images.keys()),
    };
  }

  #checkTargets(site: ReadSite, kind: 'link' | 'image', mentions: Mentions, report: Report): void {
    mentions.forEach((pages, href) => {
      const target = follow(site, href);
      const isPageForImage = kind === 'image' && target?.kind === 'page';
      const fault =
        (target?.kind === 'missing' && target.reason) ||
        (isPageForImage && 'is an HTML page') ||
        (target?.kind === 'unreadable' && hasLoopingRule(site, href) && 'redirects without end');
      if (!fault || (kind === 'link' && needsLogin(target))) return;
      report(`${kind}-broken`, pages, `The ${kind} ${href} ${fault}. Fix or remove it.`);
    });
  }

  #checkReferences(site: ReadSite, report: Report): void {
    this.#references.forEach((pages, id) => {
      if (this.#ids.has(id)) return;
      const [address] = id.split('#');
      const kind = follow(site, address)?.kind;
      // The id of a page needs no node, and one that was not read may define it.
      const isUnread = kind ? !/^(page|missing)$/.test(kind) : site.hasServer || site.gaps.length;
      if (
        id.includes('#')
          ? pathUnder(site.root, address) !== undefined && isUnread
          : kind === 'page' || isUnread
      )
        return;
      report(
        'reference-dangling',
        pages,
        `JSON-LD refers to ${id}, which no page defines. Describe that node, or fix the reference.`,
      );
    });
  }

  #checkOrphans(site: ReadSite, listable: string[], report: Report): void {
    const pageAt = (href: string): string | undefined => {
      const target = follow(site, href);
      return target?.kind === 'page' ? target.url : undefined;
    };
    const linked = new Set(site.entrances.map(pageAt));
    for (const [href, pages] of [...this.#links, ...this.#versions]) {
      const target = pageAt(href);
      if (pages.some((url) => url !== target)) linked.add(target);
    }
    for (const url of listable.filter((page) => !linked.has(page))) {
      report(
        'page-orphan',
        url,
        'No other page links to this one, so crawlers give it little weight. Link to it. To leave it out, use --exclude.',
      );
    }
  }
}

/** A loop in the host's rules for a folder. Any other loop is a `page-unreadable`. */
function hasLoopingRule(site: ReadSite, url: string): boolean {
  const [, end] = endOf(site, url);
  return !!site.folder && end?.kind === 'redirect' && !!end.status;
}
