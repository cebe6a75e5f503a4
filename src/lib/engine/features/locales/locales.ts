import { computed, type Injector } from '@angular/core';
import {
  ALL,
  alternateTag,
  HREFLANG,
  isNoindex,
  rankOf,
  suggest,
  Tier,
  type LanguageVersion,
} from 'ngx-seo-head/internal';
import type { LocalesOptions } from '../../../queue/tokens';
import type { HeadDraft, OptionsReader, SeoPlugin } from '../../state/plugin';
import { readPaths, type PathTable } from './path-table';
import { homeOf, isDefault, keepLanguageQuery, NAME, readLocales, type Locale } from './roots';
import { keyOfLocale, matchOf, ownUrlOf, setBy, versionsOf, type Versions } from './versions';

/** Gives each indexable page its hreflang links, and each page its versions for a language switcher. */
export function locales(
  { roots, paths }: LocalesOptions,
  _: Injector,
  reader: OptionsReader,
): SeoPlugin {
  const read = computed(() => readLocales(roots, reader));
  const table = computed(() => readPaths(paths, read(), reader.refuse));
  return {
    name: NAME,
    // A canonical given as a raw `link` is written as it stands, and may be no URL.
    field: 'the canonical',
    prepared: (draft) => keepLanguageQuery(draft, read()),
    derived(draft): void {
      if (!read().length) return;
      const found = versionsOf(draft, read(), table());
      addAlternates(draft, found);
      draft.head.set('languages', {
        tags: [],
        // At this rank, it is neither held nor handed over.
        origin: { name: NAME, rank: rankOf(Tier.Found) },
        versions: () => listVersions(draft, read(), table(), found),
      });
    },
  };
}

function addAlternates({ head }: HeadDraft, { urls, isTranslated }: Versions): void {
  if (isNoindex(head) || head.has(HREFLANG + ALL)) return;
  if (isTranslated && [...urls.keys()].filter((locale) => !isDefault(locale)).length < 2) return;
  urls.forEach((url, locale) =>
    suggest(head, keyOfLocale(locale), alternateTag(locale.hreflang, url), NAME),
  );
}

function listVersions(
  draft: HeadDraft,
  locales: Locale[],
  table: PathTable,
  { urls, isPending }: Versions,
): LanguageVersion[] {
  const own = ownUrlOf(draft, locales);
  const current = own && matchOf(own, draft, locales, table)?.locale;
  const status = setBy(draft, 'status')?.status ?? 200;
  const isMissing = status === 404 || status === 410;
  return locales
    .filter((locale) => !isDefault(locale))
    .map((locale) => {
      const isCurrent = locale === current;
      const url = isMissing ? undefined : (urls.get(locale) ?? (isCurrent ? own : undefined));
      return {
        language: locale.hreflang,
        href: url ?? homeOf(locale, draft),
        exists: !!url,
        isCurrent,
        // A page that has failed will get no slugs, and `alternates` need none.
        ...(isPending && status < 400 && !setBy(draft, keyOfLocale(locale)) && { isPending }),
      };
    });
}
