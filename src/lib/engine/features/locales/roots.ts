import {
  hasQueryOf,
  hrefUrl,
  isRecord,
  language,
  languagesAt,
  ownUrl,
  rootUrl,
  sortedQuery,
  underRoot,
} from 'ngx-seo-head/internal';
import type { HeadDraft, OptionsReader } from '../../state/plugin';

export const NAME = 'withLocales';

export interface Locale {
  hreflang: string;
  /** With a closing slash, and maybe a query. */
  root: URL;
  /** The root was given with that slash. */
  hasSlash: boolean;
}

/** Where a URL stands among the roots. */
export interface Place {
  /** The languages that have its root, the likeliest first. */
  locales: Locale[];
  /** Below that root, encoded. */
  path: string;
  /** Less the parameters that choose a language. Empty, or with its `?`. */
  query: string;
}

export const isDefault = ({ hreflang }: Locale): boolean => hreflang === 'x-default';

export function readLocales(roots: object, { site, refuse }: OptionsReader): Locale[] {
  if (!isRecord(roots as unknown)) {
    refuse(
      'the roots',
      NAME,
      `expected an object such as { en: '/', de: '/de' }, got ${JSON.stringify(roots)}`,
    );
    return [];
  }
  return Object.entries(roots).flatMap(([code, url]) => {
    try {
      const root = rootUrl(hrefUrl(url, site()));
      const hasSlash = root.pathname.endsWith('/');
      root.pathname = root.pathname.replace(/\/*$/, '/');
      return { hreflang: language(code), root, hasSlash };
    } catch (cause) {
      refuse(code, NAME, cause);
      return [];
    }
  });
}

/** The parameters that choose a language make another page, so they stay in its canonical. */
export function keepLanguageQuery(draft: HeadDraft, locales: Locale[]): void {
  const { site, page } = draft;
  const query = new URLSearchParams(page.href?.replace(/^[^?]*/, ''));
  const names = locales
    .filter(({ root }) => hasQueryOf(root, query))
    .flatMap(({ root }) => [...root.searchParams.keys()]);
  if (names.length) draft.site = { ...site, keepQuery: [...(site.keepQuery ?? []), ...names] };
}

/**
 * A home page ends with a slash where its root was given with one, or where the app's own links
 * do: under a `<base href>`, which the other languages' builds are taken to have too.
 */
export function urlIn({ root, hasSlash }: Locale, path: string, { page, site }: HeadDraft): string {
  const [, bare, search] = /^([^?]*)(.*)/.exec(path)!;
  const query = root.search
    ? sortedQuery([...new URLSearchParams(search), ...root.searchParams])
    : search;
  const url = new URL(underRoot(bare + query, root.origin + root.pathname, site, true));
  const ownHome = site.root && page.href && new URL(ownUrl(page.href, site.root, site)).pathname;
  const isLinkedWithSlash = ownHome && ownHome !== '/' ? ownHome.endsWith('/') : hasSlash;
  if (!site.trailingSlash && url.pathname === root.pathname && !isLinkedWithSlash) {
    url.pathname = url.pathname.slice(0, -1);
  }
  return url.href;
}

/** A language's home page, for a link from another page, whose own closing slash tells nothing of it. */
export function homeOf(locale: Locale, draft: HeadDraft): string {
  return urlIn(locale, '', { ...draft, page: { ...draft.page, href: undefined } });
}

export function appRootOf({ site }: HeadDraft, locales: Locale[]): URL {
  return new URL(site.root ?? locales[0].root.origin);
}

/** Takes a language's root off a URL, whether that root is the app's or a route of it. Another site's has no place. */
export function placeOf(address: string, locales: Locale[], draft: HeadDraft): Place | undefined {
  const appRoot = appRootOf(draft, locales);
  const url = new URL(address, appRoot);
  if (![appRoot, ...locales.map(({ root }) => root)].some(({ origin }) => origin === url.origin))
    return undefined;

  const { found, depth } = languagesAt(url, locales, appRoot);
  const lang = draft.head.get('locale')?.locale;
  // A root's own query counts most. Between equal roots, the page's `locale` decides.
  const likelihood = (locale: Locale): number =>
    locale.root.search.length * 4 +
    (isDefault(locale) ? 0 : lang?.startsWith(locale.hreflang) ? 2 : 1);
  const isLanguage = (part: string): boolean =>
    locales.some(({ root }) => root.searchParams.has(part.split('=')[0]));
  const query = url.search
    .slice(1)
    .split('&')
    .filter((part) => !isLanguage(part))
    .join('&');
  return {
    locales: found.sort((a, b) => likelihood(b) - likelihood(a)),
    path: url.pathname.slice(depth),
    query: query && `?${query}`,
  };
}
