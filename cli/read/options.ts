import type { CrawledPage, CrawledSite, Exclusions } from 'ngx-seo-head/internal/site';
import type { RequestHeaders } from './access';

export interface ReadOptions {
  target: string;
  siteUrl: URL | undefined;
  exclusions: Exclusions;
  ignoresRobots: boolean;
  /** A folder is read as by a host that redirects `/a` to `/a/`. */
  addsSlash: boolean;
  /** The site's own sitemaps are read too, and so are the pages in them. */
  readsSitemaps?: boolean;
  /** A build is read as by a host that serves only its files, even if it has a server. */
  ignoresServer?: boolean;
  /**
   * Public paths that a server is asked for, linked or not. `/a` is from the public origin on, and
   * `a` from the site's `root` on.
   */
  alsoReads?: string[] | undefined;
  /** What each request to an origin carries, by that origin. Another target gets none of it. */
  headers?: Record<string, RequestHeaders> | undefined;
  maxPages: number;
  maxMilliseconds: number;
  timeoutMilliseconds: number;
  concurrency: number;
}

/** One of the site's own sitemap files. */
export interface SitemapFile {
  url: string;
  /** The pages that it lists. An index has none: its parts are files of their own. */
  pages: string[];
  /** The sitemaps that an index lists. */
  parts?: string[];
  /** Why it could not be read. */
  fault?: string;
  /** The fault is that the site has no such file. */
  isMissing?: boolean;
  /** The fault is that the server turned the request away, with 401, 403 or 429. */
  status?: number;
}

/** What a server gave for one request outside the crawl. */
export type Reply =
  | { kind: 'page'; page: CrawledPage }
  | { kind: 'redirect'; to: string; status?: number | undefined }
  | { kind: 'status'; status: number }
  | { kind: 'failed'; cause: string };

/** The server that a site was read from. */
export interface SiteServer {
  /** The origin that requests go to, and the headers that each carries. */
  origin: string;
  headers: RequestHeaders;
  /** Makes one request for a public URL of the site, and follows no redirect. Only a busy server is asked again. */
  ask(url: string, moreHeaders?: RequestHeaders): Promise<Reply>;
}

/** A site, with what only the command line knows of it. */
export interface ReadSite extends CrawledSite {
  /** The folder, where the site is one. */
  folder?: string;
  server?: SiteServer;
  /** The URL of its robots.txt, if that is answered with a page. */
  robotsPage?: string | undefined;
  /** The build has a server too, which may render the routes that the folder lacks. */
  hasServer?: boolean;
  /** The public URL of the folder that holds its files, with a closing slash. */
  home: string;
  /** Where a visitor begins: the start of a crawl, and the home page of each app in the site. */
  entrances: string[];
  sitemaps: SitemapFile[];
  /**
   * The usual `sitemap.xml`, if nothing names it and the server turned the request away. That is
   * no fault, as S3 answers 403 for a file that it lacks. But there may be a sitemap behind it.
   */
  refusedSitemap?: { url: string; status: number };
  /** What in a folder was passed over, each in words that follow "Not checked:". */
  unread?: string[];
}
