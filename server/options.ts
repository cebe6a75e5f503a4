import type { RenderingOptions } from 'ngx-seo-head/internal';

type UrlValue = string | URL;

/** Like blank text, each of these gives nothing. */
type Nothing = false | null | undefined;

/** A page of the sitemap. A relative `url` is a router path under the app's root. */
export interface SitemapEntry {
  url: UrlValue;
  /** When its content last changed, as a `Date` or ISO 8601 text. Give none rather than a guess. */
  lastmod?: string | Date | Nothing;
  /** Its URL in each language, by hreflang code, its own included. */
  alternates?: Readonly<Record<string, UrlValue | Nothing>> | Nothing;
  images?: readonly (UrlValue | Nothing)[] | Nothing;
}

type Entries = Iterable<UrlValue | SitemapEntry> | AsyncIterable<UrlValue | SitemapEntry>;

export type SitemapSource = () => Entries | PromiseLike<Entries>;

/** Times are in seconds. */
export interface SitemapOptions {
  sources?: readonly SitemapSource[] | undefined;
  /** Finds pages by rendering them, from the root on. By default, only where there is no source. */
  discover?: boolean | undefined;
  /** Paths to leave out, in the syntax of path config. They count under each language's root too. */
  exclude?: readonly string[] | undefined;
  /** How long a sitemap is served before the next is built. 3600 by default. */
  maxAge?: number | undefined;
  /** How long a source may give nothing, and one page may take to render. 30 by default. */
  timeout?: number | undefined;
  /** How long a whole build may take. 600 by default. */
  maxTime?: number | undefined;
  /** How many pages are rendered in all, 10,000 by default, and how many at a time, 2 by default. */
  maxPages?: number | undefined;
  concurrency?: number | undefined;
}

export interface RobotsRule {
  userAgent: string | readonly string[];
  allow?: string | readonly string[] | undefined;
  disallow?: string | readonly string[] | undefined;
  /** Further lines of the group, such as `{ 'Crawl-delay': 2 }`. A list gives a line for each value. */
  other?:
    Readonly<Record<string, string | number | readonly (string | number)[] | Nothing>> | undefined;
}

export interface RobotsOptions {
  rules?: readonly RobotsRule[] | undefined;
  /** Further sitemaps to name. */
  sitemaps?: readonly UrlValue[] | undefined;
}

export interface SeoHandlerOptions extends RenderingOptions {
  /** `false` leaves the sitemap to the app. */
  sitemap?: SitemapOptions | false | undefined;
  /** `false` leaves robots.txt to the app. */
  robots?: RobotsOptions | false | undefined;
}
