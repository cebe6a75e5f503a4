import type { Refuse } from '../model/layer';
import { expected, isRecord, isSaid, list, text } from './values';

/** Settings that hold for every page. */
export interface SiteOptions {
  /** The public address of the app's root. With it, each page gets a canonical and absolute URLs. */
  siteUrl?: string | URL | null | undefined;
  /** How page URLs end. By default, as the app's own links do. */
  trailingSlash?: 'never' | 'always' | undefined;
  /** The query parameters that make a different page, such as `page`. Canonicals drop the rest. */
  keepQuery?: readonly string[] | undefined;
  /** The value at which a kept parameter selects nothing, such as `{ page: 1 }`. Canonicals then drop it. */
  queryDefaults?: Readonly<Record<string, string | number | boolean>> | undefined;
  /** `false` puts `noindex` on every page, as a staging site needs. */
  indexable?: boolean | undefined;
  /** `false` writes only the Open Graph and Twitter tags that are set outright. */
  social?: boolean | undefined;
}

/** What a handler needs to render the app's pages. Spread the options of `provideSeo` into it. */
export interface RenderingOptions extends SiteOptions {
  /** The build's `baseHref`, where `siteUrl` has no path. Of a localized build, less the language. */
  baseHref?: string | undefined;
  /** Renders a page in process, as `AngularAppEngine.handle` does. */
  render?: ((request: Request) => Response | null | PromiseLike<Response | null>) | undefined;
  /** Gets each failure, and each value that was skipped. `console.error` by default. */
  onError?: ((error: Error) => void) | undefined;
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
  const site: Site = Object.assign({}, options, { keepQuery: list(options.keepQuery) as string[] });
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
  if (!isRecord(options.queryDefaults ?? {}))
    refuse('queryDefaults', 'options', 'expected an object');
  return site;
}

export function rootUrl(value: unknown): URL {
  const url = text(value);
  return /^https?:\/\//i.test(url) ? new URL(url) : expected('an http(s) URL', url);
}
