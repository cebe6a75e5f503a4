import { ALL, CANONICAL, HREFLANG, isSet, ownUrl, type Group } from 'ngx-seo-head/internal';
import type { HeadDraft } from '../../state/plugin';
import { findRow, type PathTable, type Row } from './path-table';
import { appRootOf, isDefault, placeOf, urlIn, type Locale, type Place } from './roots';
import { readSlugs, type Slug } from './slugs';
import { OwnPath, pathOf, segmentsOf } from './translate-path';

/** A page in each language. */
export interface Versions {
  /** Of the languages that have the page, and of `x-default`. */
  urls: Map<Locale, string>;
  /** A row or `slugs` tells in which languages it exists. */
  isTranslated: boolean;
  /** It has `slugs` that are empty, or are another page's. */
  isPending: boolean;
}

/** A URL, with its language and that language's row for it. */
interface Match extends Place {
  locale: Locale | undefined;
  row: Row | undefined;
}

export const keyOfLocale = ({ hreflang }: Locale): string => HREFLANG + hreflang.toLowerCase();

/** What a source of this page sets. The last page's `<ngx-seo>` is held until this one has rendered. */
export function setBy({ head, held }: HeadDraft, key: string): Group | undefined {
  const group = head.get(key);
  return isSet(group) && !(group!.origin.inView && group === held?.get(key)) ? group : undefined;
}

/** The URL that the page has if it states no canonical. None for a hash URL. */
export function ownUrlOf(draft: HeadDraft, locales: Locale[]): string | undefined {
  return draft.page.href && ownUrl(draft.page.href, appRootOf(draft, locales).href, draft.site);
}

export function matchOf(
  url: string,
  draft: HeadDraft,
  locales: Locale[],
  table: PathTable,
): Match | undefined {
  const place = placeOf(url, locales, draft);
  if (!place) return undefined;
  const segments = segmentsOf(place.path);
  for (const locale of place.locales) {
    const row = findRow(table, locale.hreflang, segments);
    if (row) return { ...place, locale, row };
  }
  return { ...place, locale: place.locales[0], row: undefined };
}

/** Gives a page's versions, for both its hreflang links and a language switcher. */
export function versionsOf(draft: HeadDraft, locales: Locale[], table: PathTable): Versions {
  const url = setBy(draft, CANONICAL)?.tags[0]?.attrs['href'] ?? ownUrlOf(draft, locales);
  const isLinked = url && !setBy(draft, HREFLANG + ALL);
  const match = isLinked ? matchOf(url, draft, locales, table) : undefined;
  const slugs = slugsOf(draft, locales);
  const isTranslated = !!(match?.row ?? slugs);
  const own = match && isTranslated ? ownPathOf(match, slugs) : undefined;

  const derive = (locale: Locale): string | undefined => {
    const path = match && (own ? pathIn(locale, match, own, slugs, draft) : match.path);
    if (path === undefined) return undefined;
    const found = urlIn(locale, path + match!.query, draft);
    if (!isTranslated && !table.size) return found;
    // In that language, the same path may belong to another row, or stand under another root.
    const back = matchOf(found, draft, locales, table);
    return back?.row === match!.row && back?.locale?.root.href === locale.root.href
      ? found
      : undefined;
  };
  const urlOf = (locale: Locale): string | undefined => {
    const given = setBy(draft, keyOfLocale(locale));
    if (given) return given.tags[0]?.attrs['href'];
    const twins =
      isDefault(locale) && match
        ? locales.filter((other) => other !== locale && other.root.href === locale.root.href)
        : [];
    if (!twins.length) return derive(locale);
    return urlOf(twins.find((twin) => setBy(draft, keyOfLocale(twin))) ?? twins[0]);
  };

  const urls: Versions['urls'] = new Map();
  for (const locale of locales) {
    const found = urlOf(locale);
    if (found) urls.set(locale, found);
  }
  const isEmpty = !Object.keys(setBy(draft, 'slugs')?.slugs ?? {}).length;
  return { urls, isTranslated, isPending: !!slugs && !!own && (isEmpty || !own.fitsSlug) };
}

function slugsOf(draft: HeadDraft, locales: Locale[]): Map<string, Slug> | undefined {
  if (!draft.head.get('slugs')?.slugs) return undefined;
  const codes = locales.map(({ hreflang }) => hreflang);
  return readSlugs(setBy(draft, 'slugs')?.slugs ?? {}, codes, (cause) => refuse(draft, cause));
}

function refuse(draft: HeadDraft, cause: unknown): void {
  draft.refuse('slugs', draft.head.get('slugs')!.origin.name, cause);
}

function ownPathOf({ path, row, locale }: Match, slugs: Map<string, Slug> | undefined): OwnPath {
  const code = locale?.hreflang ?? '';
  return new OwnPath(segmentsOf(path), row?.get(code), slugs?.get(code));
}

/** The page's path below a language's root, if it exists there. */
function pathIn(
  locale: Locale,
  { path, row, locale: shown }: Match,
  own: OwnPath,
  slugs: Map<string, Slug> | undefined,
  draft: HeadDraft,
): string | undefined {
  const code = locale.hreflang;
  if (!own.fitsSlug || row?.has(code) === false || slugs?.has(code) === false) return undefined;
  if (locale === shown) return path;
  try {
    const segments = own.translate(row?.get(code), slugs?.get(code));
    const translated = segments && pathOf(segments);
    const isSlashed = path ? path.endsWith('/') : draft.site.links === 'slashed';
    return translated && isSlashed ? `${translated}/` : translated;
  } catch (cause) {
    refuse(draft, cause);
    return undefined;
  }
}
