import { barePath, follow, isVariant, pathUnder, withoutSlash } from 'ngx-seo-head/internal/site';
import { isSameAddress, originOf, publicPath, withoutQuery } from '../../read/addresses';
import type { ReadOptions, ReadSite } from '../../read/options';
import { readSite } from '../../read/read-site';
import { InputError, type Terminal } from '../../terminal';
import { ContentReader, MADE_UP_REQUESTS, type SiteContent } from '../content/site-content';
import { summarizePage, type PageSummary } from '../page-summary';
import { findBlindUrls } from './blind-pages';
import type { GoneList } from './gone';
import { homePageTest } from './home-page';
import type { OldPage, OldRelease } from './release';

/** Reads a folder or a server as the baseline. */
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
  const isHome = homePageTest(site);
  const prefix = missingPrefix(site, rendered, siteUrl);
  // The query that the baseline was given with may be a token, and is not for the audited site.
  const pathOf = (url: string): string =>
    prefix +
    publicPath(site.entrances.includes(url) && target.includes('?') ? withoutQuery(url) : url);
  const listed = new Set(site.sitemaps.flatMap((sitemap) => sitemap.pages));
  const originalOf = originalFinder(rendered, content);

  const pages = new Map<string, OldPage>();
  for (const [url, blind] of findBlindUrls(site, listed))
    pages.set(pathOf(url), { path: pathOf(url), blind, isHome: false, isListed: listed.has(url) });
  for (const summary of rendered) {
    const { url, isIndexable } = summary;
    if (!isIndexable || site.robots?.blocks(url) || !isCanonicalPage(site, summary, siteUrl))
      continue;
    const original = !listed.has(url) && originalOf(summary);
    pages.set(pathOf(url), {
      path: pathOf(url),
      seen: { summary, content: { page: content.pages.get(url)!, shared } },
      isHome: isHome(summary),
      isListed: listed.has(url),
      copyOf: original ? pathOf(original) : undefined,
    });
  }
  return {
    kind: site.folder ? 'folder' : 'server',
    pages: [...pages.values()].sort((a, b) => (a.path < b.path ? -1 : 1)),
    root: site.root,
    origin: site.isRootLocal ? undefined : originOf(site.root),
    hasSitemap: !!site.folder || listed.size > 0,
    shortfalls: shortfallsOf(
      content,
      [...pages.values()].some(({ seen }) => seen),
    ),
    notes: [],
  };
}

/** Gives the function that finds the page which another repeats, though no canonical says so. */
function originalFinder(
  rendered: PageSummary[],
  { pages }: SiteContent,
): (page: PageSummary) => string | undefined {
  const titles = new Map(rendered.map(({ url, title }) => [url, title]));
  const shortest = new Map<string, string>();
  for (const { url, documentHash } of pages.values())
    if (url.length < (shortest.get(documentHash)?.length ?? Infinity))
      shortest.set(documentHash, url);
  return ({ url, title, canonical }) => {
    if (canonical) return undefined;
    const bare = barePath(url);
    if (isVariant(url) && titles.has(bare) && titles.get(bare) === title) return bare;
    return shortest.get(pages.get(url)!.documentHash);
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

/** A page that failed is no shortfall of the whole. It is an `OldPage` that was not seen. */
function shortfallsOf({ site, refusesUnknown }: SiteContent, hasPages: boolean): string[] {
  const gaps = site.gaps.filter(
    ({ rule, url, isFileOnly }) =>
      !isFileOnly && (rule !== 'page-unreadable' || site.find(url)?.kind !== 'unreadable'),
  );
  const sitemap = site.sitemaps.find(({ fault, isMissing }) => fault && !isMissing);
  // A private bucket refuses each file that it lacks.
  const refused = !refusesUnknown && site.refusedSitemap;
  const causes = [
    ...gaps.map(({ rule, url, message }) =>
      rule === 'page-unreadable' ? `${url}: ${message}` : message,
    ),
    sitemap && `Its sitemap ${sitemap.url} could not be read: ${sitemap.fault}.`,
    refused && `Its sitemap ${refused.url} could not be read: status ${refused.status}.`,
    site.hasServer &&
      'Its build has a server, and only the prerendered pages are in the folder. Start it and give its URL, or add --static.',
  ];
  return [
    ...causes.flatMap((cause) => (cause ? `The baseline was not read whole. ${cause}` : [])),
    ...(hasPages ? [] : ['The baseline has no indexable page, so nothing was compared.']),
  ];
}
