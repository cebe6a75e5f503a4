import { normalUrl } from 'ngx-seo-head/internal';
import {
  causeOf,
  crawl,
  pathUnder,
  publicRoot,
  resolverFor,
  toPage,
  unreadable,
  withoutSlash,
  type Gap,
  type HtmlDocument,
  type CrawledPage,
  type RobotsTxt,
} from 'ngx-seo-head/internal/site';
import { InputError } from '../terminal';
import { withoutPassword } from './access';
import { decodeRobots } from './decode';
import { loadEntrance, loadFile, loadPage } from './load';
import { underNamedHost, withOwnLinks } from './named-host';
import type { ReadOptions, ReadSite } from './options';
import { request, requestPatiently } from './request';
import { serverAt } from './site-server';
import { MAX_SITEMAP_BYTES, readSitemaps } from './sitemaps';

/** Reads a running server: robots.txt first, then by its links. No request goes to another origin. */
export async function readServer(
  target: URL,
  options: ReadOptions,
  onPage: (page: CrawledPage) => void,
): Promise<ReadSite> {
  const { siteUrl, ignoresRobots, timeoutMilliseconds: timeout } = options;
  const { url: start, headers } = withoutPassword(target, options.headers?.[target.origin]);
  const asking = { timeout, headers };
  const local = `${start.origin}/`;
  const startUrl = normalUrl(start.href);
  const readFirst = once(async () => {
    const first = await loadEntrance(startUrl, local, asking);
    const path = withoutSlash(new URL(first.url).pathname).slice(1);
    return { ...first, stated: publicRoot(siteUrl, [{ path, document: first.document }]) };
  });
  /** A public URL is looked up on this server. */
  const toLocal = async (url: string): Promise<string | undefined> => {
    if (url.startsWith(local)) return url;
    const root = (await readFirst()).stated ?? local;
    const path = pathUnder(root, url) ?? pathUnder(new URL('/', root).href, url);
    return path === undefined ? underNamedHost(url, headers, local) : local + path;
  };

  const gaps: Gap[] = [];
  let robots: RobotsTxt | undefined;
  let robotsUrl = `${local}robots.txt`;
  let robotsPage: string | undefined;
  const loadRobots = async (): Promise<RobotsTxt | undefined> => {
    const bytes = await loadFile(robotsUrl, toLocal, (url) => request(url, asking));
    const read = bytes ? decodeRobots(bytes) : undefined;
    if (bytes && !read) robotsPage ??= robotsUrl;
    return read;
  };
  /** Where the server has no robots.txt at its root, the path below it that the build is served at. */
  let mount = '';
  try {
    robots = await loadRobots();
    if (!robots) {
      // A build under a base href serves its robots.txt there. As in a folder, it stands for the site's.
      const paths = buildPaths(await readFirst(), local);
      mount = paths[0];
      for (const path of paths.filter(Boolean)) {
        robotsUrl = `${local}${path}robots.txt`;
        const own = await loadRobots();
        if (!own) continue;
        robots = own;
        break;
      }
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = causeOf(error);
    if (/ECONNREFUSED|ENOTFOUND|EAI_AGAIN/.test(cause))
      throw new InputError(`Could not read ${startUrl}: ${cause}.`);
    const effect =
      robotsUrl === `${local}robots.txt`
        ? 'Crawlers then treat the whole site as disallowed, and its rules are not known'
        : 'Its rules are not known';
    gaps.push(unreadable(robotsUrl, `${cause}. ${effect}`));
  }
  if (robots?.blocks(startUrl) && !ignoresRobots) {
    gaps.push(
      unreadable(startUrl, 'robots.txt disallows it. To read the site anyway, add --ignore-robots'),
    );
  }
  if (gaps.length && !ignoresRobots) {
    const nothing = { find: () => undefined, met: () => [], isExcluded: () => false };
    return {
      ...nothing,
      root: local,
      home: local,
      isRootLocal: true,
      robots,
      gaps,
      entrances: [],
      sitemaps: [],
    };
  }

  const first = await readFirst();
  const root = first.stated ?? local;
  const home =
    siteUrl && siteUrl.pathname !== '/'
      ? `${siteUrl.origin + withoutSlash(siteUrl.pathname)}/`
      : root + mount;
  const deadline = Date.now() + options.maxMilliseconds;
  const loadSitemap = async (url: string): Promise<Uint8Array | null | undefined> => {
    const own = await toLocal(url);
    return own === undefined
      ? undefined
      : loadFile(own, toLocal, (file) =>
          requestPatiently(file, { headers, maxBytes: MAX_SITEMAP_BYTES }, deadline),
        );
  };
  const sitemaps = options.readsSitemaps ? await readSitemaps(home, robots, loadSitemap) : [];

  const { origin } = new URL(root);
  const asked = (options.alsoReads ?? []).map((path) =>
    normalUrl((path.startsWith('/') ? origin : root) + path),
  );

  const site = await crawl(
    [first.url, ...asked, ...sitemaps.flatMap(({ pages }) => pages)],
    {
      ...options,
      local,
      root,
      robots,
      load: async (url) =>
        withOwnLinks(url === first.url ? first : await loadPage(url, asking), headers, root),
      boundNames: { pages: '--max-pages', time: '--max-time' },
    },
    onPage,
  );
  const entrances = [root + first.url.slice(local.length)];
  return {
    ...site,
    gaps: [...gaps, ...site.gaps],
    isRootLocal: !first.stated,
    home,
    entrances,
    sitemaps,
    robotsPage: robots ? undefined : robotsPage?.replace(local, root),
    server: serverAt(local, root, asking, deadline),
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
