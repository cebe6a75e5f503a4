import { count, follow, pathUnder, withoutSlash } from 'ngx-seo-head/internal/site';
import type { ReadOptions, ReadSite } from '../../read/options';
import { readSite } from '../../read/read-site';
import { InputError, type Terminal } from '../../terminal';
import type { Version } from '../content/content-lost';
import { ContentReader, MADE_UP_REQUESTS } from '../content/site-content';
import { summarizePage, type PageSummary } from '../page-summary';
import { isSameAddress, originOf, publicPath } from '../../read/addresses';
import type { GoneList } from './gone';
import { homePageTest } from './home-page';

/** A page that a search engine could list before this release. */
export interface OldPage {
  path: string;
  summary: PageSummary;
  content: Version;
  isHome: boolean;
  /** `--gone` names it. */
  isGone: boolean;
}

/** What is kept of the baseline while the site is read. */
export interface OldRelease {
  /** In the order of their paths. */
  pages: OldPage[];
  /** Its public origin, if its canonicals tell one. */
  origin: string | undefined;
  isFolder: boolean;
  /** A sentence for each reason why it may have more pages than these. */
  shortfalls: string[];
}

export async function readOldRelease(
  target: string,
  siteOptions: ReadOptions,
  gone: GoneList | undefined,
  terminal: Terminal,
): Promise<OldRelease> {
  const summaries: PageSummary[] = [];
  const bodies = new ContentReader();
  // Its advice would be taken for the site's. The shortfalls say the same.
  const quiet = { ...terminal, stderr: { write: () => true } };
  const read = await readSite(optionsFor(target, siteOptions), quiet, (page) => {
    gone?.add(page);
    bodies.add(page);
    summaries.push(summarizePage(page));
  }).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(`--baseline: ${error.message}`) : error;
  });
  const content = await bodies.finish(read, MADE_UP_REQUESTS.baseline);
  const { site, shared } = content;
  const rendered = summaries.filter(
    ({ url }) => content.pages.has(url) && !content.shells.has(url),
  );
  const [gap] = site.gaps;
  if (!summaries.length && gap) {
    const cause = site.robots?.blocks(gap.url)
      ? 'Its robots.txt disallows it, so it has no indexable page to compare with.'
      : gap.message;
    throw new InputError(`--baseline: ${gap.url}: ${cause}`);
  }

  const { siteUrl } = siteOptions;
  const isGone = gone?.finish(site.root);
  const isHome = homePageTest(site);
  const prefix = missingPrefix(site, rendered, siteUrl);
  const pages = rendered
    .filter((page) => page.isIndexable && !site.robots?.blocks(page.url))
    .filter((page) => isCanonicalPage(site, page, siteUrl))
    .map((summary) => ({
      path: prefix + publicPath(summary.url),
      summary,
      content: { page: content.pages.get(summary.url)!, shared },
      isHome: isHome(summary),
      isGone: !!isGone?.(summary.url),
    }))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
  return {
    pages,
    origin: site.isRootLocal ? undefined : originOf(site.root),
    isFolder: !!site.folder,
    shortfalls: shortfallsOf(site, pages.length),
  };
}

/**
 * The baseline is read as a search engine reads it, with the site's limits and exclusions. It tells
 * its own address, which may be the one that the site has left, and gets none of the site's headers.
 */
function optionsFor(target: string, site: ReadOptions): ReadOptions {
  return {
    target,
    siteUrl: undefined,
    ignoresRobots: false,
    // A folder shows all its pages without one.
    readsSitemaps: target.includes('://'),
    ignoresServer: !!site.ignoresServer,
    exclusions: site.exclusions,
    addsSlash: site.addsSlash,
    maxPages: site.maxPages,
    maxMilliseconds: site.maxMilliseconds,
    timeoutMilliseconds: site.timeoutMilliseconds,
    concurrency: site.concurrency,
  };
}

/** A canonical counts if it leads back to the page, be it by a redirect that adds a slash. */
function isCanonicalPage(site: ReadSite, page: PageSummary, siteUrl: URL | undefined): boolean {
  const { url, canonical } = page;
  if (!canonical || canonical === siteUrl?.origin + publicPath(url)) return true;
  const target = follow(site, canonical);
  return target?.kind === 'page' ? target.url === url : isSameAddress(canonical, url);
}

/** The path of `--site-url`, for a baseline that tells nothing of where it is published. */
function missingPrefix(site: ReadSite, pages: PageSummary[], siteUrl: URL | undefined): string {
  if (!siteUrl || !site.isRootLocal) return '';
  const prefix = withoutSlash(siteUrl.pathname);
  const isUnder = ({ url }: PageSummary): boolean =>
    pathUnder(`${prefix}/`, publicPath(url)) !== undefined;
  return pages.some(isUnder) ? '' : prefix;
}

function shortfallsOf(site: ReadSite, pageCount: number): string[] {
  const gaps = site.gaps.filter(({ isFileOnly }) => !isFileOnly);
  const unread = gaps.filter(({ rule }) => rule === 'page-unreadable');
  const [firstUnread] = unread.sort((a, b) => (a.url < b.url ? -1 : 1));
  const sitemap = site.sitemaps.find(({ fault, isMissing }) => fault && !isMissing);
  const causes = [
    ...gaps.filter(({ rule }) => rule !== 'page-unreadable').map(({ message }) => message),
    firstUnread &&
      `${count(unread.length, 'URL')} failed, which --exclude can leave out. ${firstUnread.url}: ${firstUnread.message}`,
    sitemap && `Its sitemap ${sitemap.url} could not be read: ${sitemap.fault}.`,
    site.hasServer &&
      'Its build has a server, and only the prerendered pages are in the folder. Start it and give its URL, or add --static.',
  ];
  return [
    ...causes.flatMap((cause) => (cause ? `The baseline was not read whole. ${cause}` : [])),
    ...(pageCount ? [] : ['The baseline has no indexable page, so nothing was compared.']),
  ];
}
