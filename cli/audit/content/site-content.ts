import { byUrl, count, type CrawledPage, type Resource } from 'ngx-seo-head/internal/site';
import type { ReadSite } from '../../read/options';
import { askMadeUpUrls, type MadeUpUrls } from './made-up-urls';
import { measurePage, type PageContent } from './measure';
import { judgeUnknowns, type Unknowns } from './not-found';
import { SharedContent } from './own-content';
import { listSections } from './sections';
import { findShells } from './shells';

/** How many requests go to made-up URLs. With the proxy check's one, an audit adds 25 at most. */
export const MADE_UP_REQUESTS = { site: 16, baseline: 8 };

/** What a crawler finds in the bodies of a site's pages. */
export interface SiteContent extends Unknowns, Pick<MadeUpUrls, 'refusesUnknown'> {
  /** The site, in which a "not found" page is missing and each shell is marked. */
  site: ReadSite;
  /** By URL and in that order. "Not found" pages are left out. */
  pages: Map<string, PageContent>;
  shared: SharedContent;
  shells: Set<string>;
  /** Each follows "Not checked:". */
  notChecked: string[];
}

/** Measures each page as it is read. What the measures mean is known only once all are there. */
export class ContentReader {
  readonly #pages: PageContent[] = [];

  add(page: CrawledPage): void {
    this.#pages.push(measurePage(page).content);
  }

  async finish(site: ReadSite, maxRequests: number): Promise<SiteContent> {
    const pages = this.#pages.sort(byUrl);
    const shared = new SharedContent(pages);
    const madeUp = await askMadeUpUrls(site, listSections(site, pages), maxRequests);
    const unknowns = judgeUnknowns(site, pages, shared, madeUp.answers);
    const shells = findShells(site, pages, shared, unknowns);
    const { notFound, fallbacks } = unknowns;
    const [doubt, ...doubts] = [...unknowns.doubtful].filter((url) => !shells.has(url));
    return {
      ...unknowns,
      site: marked(site, notFound, shells),
      pages: new Map(pages.filter(({ url }) => !notFound.has(url)).map((page) => [page.url, page])),
      shared,
      shells,
      refusesUnknown: madeUp.refusesUnknown,
      notChecked: [
        fallbacks.length &&
          'whether a URL that has no page shows "not found", as the host answers an unknown URL with the app. Give that page a noindex, or render it on the server with status 404.',
        doubt &&
          `whether ${count(doubts.length + 1, 'page')} that ${doubts.length ? 'look' : 'looks'} like a made-up URL can be found, such as ${doubt}. Answer unknown URLs with status 404.`,
        ...madeUp.notChecked,
      ].flatMap((text) => text || []),
    };
  }
}

function marked(site: ReadSite, notFound: Set<string>, shells: Set<string>): ReadSite {
  const mark = <T extends Resource | undefined>(resource: T): T | Resource => {
    if (resource?.kind !== 'page') return resource;
    if (notFound.has(resource.url))
      return { kind: 'missing', reason: 'shows the "not found" page, with status 200' };
    return shells.has(resource.url) ? { ...resource, isShell: true } : resource;
  };
  return {
    ...site,
    find: (url) => mark(site.find(url)),
    met: () => [...site.met()].map(([url, resource]) => [url, mark(resource)]),
  };
}
