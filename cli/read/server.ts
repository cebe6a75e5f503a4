import { normalUrl } from 'ngx-seo-head/internal';
import {
  crawl,
  pathUnder,
  publicRoot,
  resolverFor,
  toPage,
  unreadable,
  withoutSlash,
  type HtmlDocument,
  type CrawledPage,
} from 'ngx-seo-head/internal/site';
import { withoutPassword } from './access';
import { loadEntrance, loadPage, type Asking } from './load';
import { underNamedHost, withOwnLinks } from './named-host';
import type { ReadOptions, ReadSite } from './options';
import { findRoot } from './own-root';
import { Pacer } from './pacer';
import { loadSitemap, type Locate } from './server-files';
import { readServerRobots } from './server-robots';
import { sampleOf, sampleServer } from './server-samples';
import { serverAt } from './site-server';
import { readSitemaps, type LoadFile } from './sitemaps';

/** Reads a running server: robots.txt first, then by its links. Only robots.txt may lead to another origin. */
export async function readServer(
  target: URL,
  options: ReadOptions,
  onPage: (page: CrawledPage) => void,
): Promise<ReadSite> {
  const { siteUrl, ignoresRobots, exclusions, timeoutMilliseconds: timeout } = options;
  const { url: start, headers } = withoutPassword(target, options.headers?.[target.origin]);
  const pacer = new Pacer();
  const askingFromNow = (): Asking => ({
    timeout,
    headers,
    pacer,
    deadline: Date.now() + options.maxMilliseconds,
  });
  const asking = askingFromNow();
  const local = `${start.origin}/`;
  const startUrl = normalUrl(start.href);
  const readFirst = once(async () => {
    const first = await loadEntrance(startUrl, local, asking);
    return { ...first, stated: publicRoot(siteUrl, [sampleOf(first.url, first.document)]) };
  });
  /** Looks a public URL up on this server. Until the root is settled, the first page tells it. */
  const locator =
    (settled?: string): Locate =>
    async (url) => {
      if (url.startsWith(local)) return url;
      const root = settled ?? (await readFirst()).stated ?? local;
      const path = pathUnder(root, url) ?? pathUnder(new URL('/', root).href, url);
      return path === undefined ? underNamedHost(url, headers, local) : local + path;
    };

  const { robots, mount, gap, page } = await readServerRobots({
    startUrl,
    local,
    asking,
    toLocal: locator(),
    buildPaths: async () => buildPaths(await readFirst(), local),
  });
  const gaps = gap ? [gap] : [];
  const isBlocked = (url: string): boolean => !ignoresRobots && !!robots?.blocks(url);
  if (isBlocked(startUrl)) {
    gaps.push(
      unreadable(startUrl, 'robots.txt disallows it. To read the site anyway, add --ignore-robots'),
    );
  }
  if (gaps.length && !ignoresRobots) {
    const nothing = { find: () => undefined, met: () => [], isExcluded: () => false };
    const unread = { gaps, entrances: [], sitemaps: [] };
    return { ...nothing, ...unread, root: local, home: local, isRootLocal: true, robots };
  }

  const first = await readFirst();
  /** By local URL, so that a sitemap that tells the root is not asked for again. */
  const earlyFiles = new Map<string, Promise<Uint8Array | null>>();
  const patience = { isPatient: !!options.readsSitemaps };
  const stated = siteUrl
    ? first.stated
    : await findRoot({
        samples: [sampleOf(first.url, first.document)],
        moreSamples: (listed) => {
          exclusions.addBase(local);
          const mayAsk = (url: string): boolean => !isBlocked(url) && !exclusions.has(url);
          return sampleServer({ local, asking, first, mayAsk }, listed);
        },
        avoidsSitemap: !options.readsSitemaps,
        target: local,
        robots,
        mount,
        readFile: (path) => {
          const file = loadSitemap(local + path, locator(), asking, patience);
          earlyFiles.set(local + path, file);
          return file;
        },
      });
  const root = stated ?? local;
  const home =
    siteUrl && siteUrl.pathname !== '/'
      ? `${siteUrl.origin + withoutSlash(siteUrl.pathname)}/`
      : root + mount;
  const loadOwn: LoadFile = async (url) => {
    const own = await locator(root)(url);
    if (own === undefined) return undefined;
    return earlyFiles.get(own) ?? loadSitemap(own, locator(root), asking, patience);
  };
  const listing = options.readsSitemaps
    ? await readSitemaps(home, robots, loadOwn)
    : { sitemaps: [] };
  earlyFiles.clear();

  const { origin } = new URL(root);
  const asked = (options.alsoReads ?? []).map((path) =>
    normalUrl((path.startsWith('/') ? origin : root) + path),
  );
  // A sitemap that was slow to come takes none of the crawl's time.
  const crawling = askingFromNow();
  const site = await crawl(
    [first.url, ...asked, ...listing.sitemaps.flatMap(({ pages }) => pages)],
    {
      ...options,
      local,
      root,
      robots,
      load: async (url) =>
        withOwnLinks(url === first.url ? first : await loadPage(url, crawling), headers, root),
      boundNames: { pages: '--max-pages', time: '--max-time' },
    },
    onPage,
  );
  return {
    ...site,
    ...listing,
    gaps: [...gaps, ...site.gaps],
    isRootLocal: !stated,
    home,
    entrances: [root + first.url.slice(local.length)],
    robotsPage: page?.replace(local, root),
    server: serverAt(local, root, asking),
  };
}

/**
 * The paths on the server from the whole build's down to the `<base href>` of the page's app. The
 * build's holds all that the page leads to, so in a localized one it is above each language's.
 */
function buildPaths(
  { url, document, stated }: { url: string; document: HtmlDocument; stated: string | undefined },
  local: string,
): string[] {
  const root = stated ?? local;
  const own = root + url.slice(local.length);
  const { links, alternates, base = '/' } = toPage(document, own, resolverFor(document, own));
  const appPath = base.startsWith('/') ? pathUnder(root, normalUrl(base, own)) : '';
  const paths = [appPath?.endsWith('/') ? appPath : ''];
  const targets = [own, ...links, ...alternates.map(([, href]) => href)].filter((target) =>
    target.startsWith(root),
  );
  while (targets.some((target) => pathUnder(root + paths[0], target) === undefined))
    paths.unshift(paths[0].replace(/[^/]*\/$/, ''));
  return paths;
}

function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => (made ??= make());
}
