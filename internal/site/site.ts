import type { ResolvedTag } from 'ngx-seo-head/internal';
import type { HeadCut } from 'ngx-seo-head/internal/html';
import type { BodyElement } from './body';
import type { RobotsTxt } from './robots-txt';

/** A page as it is read. All its URLs are public and absolute. It is too large to keep. */
export interface CrawledPage {
  url: string;
  /** Of its head, with the JSON-LD and robots rules of its body and what its headers say. */
  tags: ResolvedTag[];
  /** One that names another page, if any does. */
  canonical: string | undefined;
  alternates: [hreflang: string, url: string][];
  links: string[];
  images: string[];
  /** Its `<base href>`, as it is given. */
  base: string | undefined;
  lang: string | undefined;
  /** What keeps it out of the index, such as `X-Robots-Tag says noindex`. */
  noindex: string | undefined;
  isIndexable: boolean;
  /** It holds the app's root element and nothing that was rendered. */
  isShell: boolean;
  /** It has a page's head, but none of its links. */
  isSnapshot: boolean;
  body: BodyElement | undefined;
  /** Its size as it was sent, uncompressed. Only the command line measures it. */
  bytes: number | undefined;
  cut: HeadCut | undefined;
  doubt: Doubt | undefined;
}

/** Why some of a page's text may be decoded wrongly. */
export interface Doubt {
  message: string;
  /** It was decoded right here, but not every reader will. */
  isHarmless?: boolean;
}

/** How a server itself failed: with a status, or with redirects that don't end. */
export type Failure = { kind: 'status'; status: number } | { kind: 'redirects' };

/** What a URL of the site gives. */
export type Resource =
  /** `isShell` is set by the audit, which also knows an app shell once it has read the whole site. */
  | { kind: 'page'; url: string; isIndexable: boolean; isShell?: boolean }
  | { kind: 'file' }
  /**
   * `status` is a server's. A folder has none, and nor has a page that redirects by a refresh.
   * `isTemporary` marks a refresh with a delay, which search engines take as they take a 302.
   */
  | { kind: 'redirect'; to: string; status?: number | undefined; isTemporary?: true }
  | { kind: 'missing'; reason: string; status?: number }
  | { kind: 'unreadable'; failure?: Failure }
  /** It was not fetched, as robots.txt or an exclusion says. */
  | { kind: 'blocked' | 'excluded' };

/** Where the reading of a site fell short. */
export interface Gap {
  rule: 'page-unreadable' | 'crawl-incomplete' | 'root-mismatch';
  url: string;
  message: string;
  /** It concerns images and other files, so a list of pages is whole in spite of it. */
  isFileOnly?: boolean;
}

/** A site that has been read, from a folder or from a server. */
export interface CrawledSite {
  /** The public root, with a closing slash. */
  root: string;
  /** Nothing told the public root, so `root` is a local one. */
  isRootLocal: boolean;
  /** Nothing, where the site has none or it could not be read. The second is a gap. */
  robots: RobotsTxt | undefined;
  gaps: Gap[];
  /** Gives nothing for a URL that is not the site's, or was not reached. */
  find(url: string): Resource | undefined;
  /** Each URL that was met and may be a page, with what it gave. */
  met(): Iterable<[url: string, resource: Resource]>;
  isExcluded(url: string): boolean;
}

export const MAX_BYTES = 10_000_000;
export const TOO_LARGE = 'it is larger than 10 MB';
export const MAX_REDIRECTS = 10;
/** The sitemap protocol's limit. A crawl follows no longer link. */
export const MAX_URL_LENGTH = 2048;

/** What is past a limit, and would be on another try too. */
export class LimitError extends Error {}

const FILE_EXTENSION =
  /\.(avif|css|csv|docx?|gif|gz|ico|ics|jpe?g|json|m?js|mp[34]|pdf|png|pptx?|svg|txt|web[mp]|woff2?|xlsx?|xml|zip)$/i;

/** Whether a URL ends as a file's does. It may still be a page, as `/tags/node.js` is. */
export function looksLikeFile(url: string): boolean {
  return FILE_EXTENSION.test(url.split('?', 1)[0]);
}

/** Whether Cloudflare, Netlify or Vercel answers a URL itself, so that no build has it. */
export function isHostPath(url: string): boolean {
  return /^https?:\/\/[^/]*\/(cdn-cgi|\.netlify|_vercel)\//.test(url);
}

/** A path less its closing slashes. A regular expression would try each run of slashes anew. */
export function withoutSlash(path: string): string {
  let end = path.length;
  while (path[end - 1] === '/') end--;
  return path.slice(0, end);
}

/** Whether a server asks for a login at a URL, so that a page may well be there. */
export function needsLogin(resource: Resource | undefined): boolean {
  return resource?.kind === 'missing' && (resource.status === 401 || resource.status === 403);
}

export function unreadable(url: string, cause: string): Gap {
  return { rule: 'page-unreadable', url, message: `Could not be read: ${cause}.` };
}

/** The message of an error's first cause. It takes whatever a user's code may throw. */
export function causeOf(error: unknown): string {
  try {
    let first = error as (Error & { code?: string }) | undefined;
    // Causes may form a ring.
    for (let depth = 0; first?.cause && depth < 20; depth++) first = first.cause as Error;
    return String(first?.message || (first?.code ?? first));
  } catch {
    return 'an error that has no text';
  }
}

export function byUrl(a: { url: string }, b: { url: string }): number {
  return a.url < b.url ? -1 : 1;
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** The part of a URL under a root. The root itself may lack its closing slash. */
export function pathUnder(root: string, url: string): string | undefined {
  if (url.startsWith(root)) return url.slice(root.length);
  const bare = root.slice(0, -1);
  return url === bare || url.startsWith(`${bare}?`) ? url.slice(bare.length) : undefined;
}

/** Follows redirects, and gives what is at their end. A chain with no end is unreadable. */
export function follow(site: Pick<CrawledSite, 'find'>, url: string): Resource | undefined {
  let resource = site.find(url);
  for (let hops = 0; resource?.kind === 'redirect'; hops++) {
    if (hops === MAX_REDIRECTS) return { kind: 'unreadable' };
    resource = site.find(resource.to);
  }
  return resource;
}

/** Whether a page is the one that its canonical names. With no canonical, it is. */
export function isSelfCanonical(
  site: CrawledSite,
  { url, canonical }: Pick<CrawledPage, 'url' | 'canonical'>,
): boolean {
  const target = site.find(canonical ?? url);
  return target?.kind === 'page' && target.url === url;
}

/** The `trailingSlash` that a URL needs, where the host redirects it only to add or drop a slash. */
export function slashWanted(
  site: Pick<CrawledSite, 'find'>,
  url: string,
): 'always' | 'never' | undefined {
  const target = site.find(url);
  if (target?.kind !== 'redirect') return undefined;
  const slashed = (address: string): string => address.replace(/\/?(\?|$)/, '/$1');
  if (slashed(url) !== slashed(target.to) || url === target.to) return undefined;
  return url === slashed(url) ? 'never' : 'always';
}
