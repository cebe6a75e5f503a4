import type { Refuse } from '../model/layer';
import { expected, fail, isSaid, list, text } from './values';

/** Settings that hold for every page. */
export interface SiteOptions {
  /** The public address of the app's root. With it, each page gets a canonical and absolute URLs. */
  siteUrl?: string | URL | null | undefined;
  /** How page URLs end. By default, as the app's own links do. */
  trailingSlash?: 'never' | 'always' | undefined;
  /** The query parameters that make a different page, such as `page`. Canonicals drop the rest. */
  keepQuery?: readonly string[] | undefined;
  /** `false` puts `noindex` on every page, as a staging site needs. */
  indexable?: boolean | undefined;
  /** `false` writes only the Open Graph and Twitter tags that are set outright. */
  social?: boolean | undefined;
}

export interface Site extends SiteOptions {
  /** The app's public root, with a closing slash. */
  root?: string;
  /** What an `href` in the page resolves against. */
  base?: string;
  /** How the app's own links end, where a router spells the paths of its pages. */
  links?: 'bare' | 'slashed';
}

export function readSite(options: SiteOptions, baseHref: string, refuse: Refuse): Site {
  const site: Site = { ...options, keepQuery: list(options.keepQuery) as string[] };
  try {
    if (isSaid(options.siteUrl)) {
      const url = rootUrl(options.siteUrl);
      const path = (url.pathname === '/' ? new URL(baseHref, url) : url).pathname;
      site.root = site.base = url.origin + path.replace(/\/*$/, '/');
    }
  } catch (cause) {
    refuse('siteUrl', 'options', cause);
  }
  if (!/^(never|always)$/.test(options.trailingSlash ?? 'never')) {
    refuse('trailingSlash', 'options', 'expected never or always');
  }
  return site;
}

export function rootUrl(value: unknown): URL {
  const url = text(value);
  return /^https?:\/\//i.test(url) ? new URL(url) : expected('an http(s) URL', url);
}

/** Browsers skip spaces and control characters in a scheme, so the check must too. */
export function refuseScriptUrl(url: string): string {
  return /^(java|vb)script:/i.test(url.replace(/[\0- ]/g, '')) ? fail('a javascript: URL') : url;
}

export function isAbsolute(url: string): boolean {
  return /^[a-z][a-z\d+.-]*:/i.test(url);
}

/** Resolves a URL as an `href` in the page would. An absolute one is checked, and kept as given. */
export function hrefUrl(value: unknown, site: Site): string {
  const url = refuseScriptUrl(text(value)).replaceAll(' ', '%20');
  if (!isAbsolute(url)) return site.base ? new URL(url, site.base).href : url;
  new URL(url);
  return url;
}

/** Resolves the address of a page: an absolute URL, or a router path under the app's root. */
export function pageUrl(value: unknown, site: Site): string {
  const url = text(value).split('#')[0];
  return !site.root || isAbsolute(url) || url.startsWith('//')
    ? hrefUrl(url, site)
    : underRoot(url, site.root, site, site.links === 'slashed').href;
}

/** The canonical of the page at a router path: only the query parameters in `keepQuery` stay. */
export function ownUrl(path: string, root: string, site: Site): string {
  const url = underRoot(path.split('#')[0], root, site, !!site.links);
  if (url.search) {
    const query = new URLSearchParams(
      [...url.searchParams].filter(([name]) => site.keepQuery?.includes(name)),
    );
    query.sort();
    url.search = String(query).replaceAll('+', '%20');
  }
  return url.href;
}

/**
 * The URL of a router path under a root. The path is never read as a URL of its own. With no
 * `trailingSlash`, a root has its slash, and another path only if `keepsSlash` and it was given one.
 */
export function underRoot(
  path: string,
  root: string,
  { trailingSlash }: Site,
  keepsSlash: boolean,
): URL {
  const url = new URL(root + path.replace(/^\/+/, '').replace(/%(?![\da-f]{2})/gi, '%25'));
  let wanted = url.pathname.replace(/;[^/]*/g, '');
  if (trailingSlash || !(keepsSlash || url.origin + wanted === root)) {
    wanted = wanted.replace(/\/+$/, '');
    const isFile = /\.[a-z][a-z\d]{1,4}$/i.test(wanted);
    if (trailingSlash === 'always' && !isFile) wanted += '/';
  }
  if (url.pathname !== wanted) url.pathname = wanted;
  return url;
}
