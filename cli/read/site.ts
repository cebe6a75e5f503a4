import type { ResolvedTag } from 'ngx-seo-head/internal';

export interface ReadOptions {
  target: string;
  siteUrl: URL | undefined;
  maxPages: number;
  maxMilliseconds: number;
  timeoutMilliseconds: number;
  concurrency: number;
}

/** A page as it is read. All its URLs are public and absolute. It is too large to keep. */
export interface Page {
  url: string;
  tags: ResolvedTag[];
  canonical: string | undefined;
  alternates: [hreflang: string, url: string][];
  links: string[];
  images: string[];
  isIndexable: boolean;
  /** It holds the app's root element and nothing that was rendered. */
  isShell: boolean;
  /** Why some of its text may have been decoded wrongly. */
  doubt: string | undefined;
}

/** What a URL of the site gives. */
export type Resource =
  | { kind: 'page'; url: string; isIndexable: boolean }
  | { kind: 'file' }
  | { kind: 'redirect'; to: string }
  | { kind: 'missing'; reason: string }
  | { kind: 'unreadable' };

/** Where the reading of a site fell short. */
export interface Gap {
  rule: 'page-unreadable' | 'crawl-incomplete';
  url: string;
  message: string;
}

/** A site that has been read, from a folder or from a server. */
export interface Site {
  /** The public root, with a closing slash. */
  root: string;
  /** Neither `--site-url` nor a canonical told the public root, so `root` is a local one. */
  isRootLocal: boolean;
  /** The folder, where the site is one. */
  folder?: string;
  /** The build has a server too, which may render the routes that the folder lacks. */
  hasServer?: boolean;
  robotsTxt: string | undefined;
  gaps: Gap[];
  /** Gives nothing for a URL that is not the site's, or was not reached. */
  find(url: string): Resource | undefined;
}

export function unreadable(url: string, cause: string): Gap {
  return { rule: 'page-unreadable', url, message: `Could not be read: ${cause}.` };
}

export const MAX_REDIRECTS = 10;

/** Follows redirects, and gives what is at their end. A chain with no end is unreadable. */
export function follow(site: Pick<Site, 'find'>, url: string): Resource | undefined {
  let resource = site.find(url);
  for (let hops = 0; resource?.kind === 'redirect'; hops++) {
    if (hops === MAX_REDIRECTS) return { kind: 'unreadable' };
    resource = site.find(resource.to);
  }
  return resource;
}

/** Whether a page is the one that its canonical names. With no canonical, it is. */
export function isSelfCanonical(
  site: Site,
  { url, canonical }: Pick<Page, 'url' | 'canonical'>,
): boolean {
  const target = site.find(canonical ?? url);
  return target?.kind === 'page' && target.url === url;
}
