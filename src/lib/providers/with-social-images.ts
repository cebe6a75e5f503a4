import { inject } from '@angular/core';
import {
  CARD_HEIGHT,
  CARD_WIDTH,
  cardPath,
  fail,
  hash,
  isDetail,
  JSON_LD,
  metaTag,
  ownUrl,
  put,
  Tier,
  tierOf,
  valueOfTag,
  withFallbacks,
  type Group,
} from 'ngx-seo-head/internal';
import type { HeadStore } from '../head/head-store';
import { jointRank } from '../head/joint-rank';
import { SEO_PLUGINS, type HeadDraft, type SeoPlugin } from '../head/tokens';
import { HeadSync } from '../services/head-sync';
import type { SeoFeature } from './provide-seo';

const NAME = 'withSocialImages';

/** The keys that a card is drawn from. Hydration keeps the server's card until all their sources speak. */
const DRAWN = /title|description|site_name|locale|jsonLd/;

/**
 * Gives each page with no image of its own a drawn card, which `createImageHandler` serves or
 * `ngx-seo-head images` writes. It beats the image of the defaults, and needs `siteUrl`.
 * @param options Change `version` with the design of the cards, so that they get new URLs.
 */
export function withSocialImages(options?: { version?: string | number }): SeoFeature {
  const useFactory = (): SeoPlugin => {
    const { store } = inject(HeadSync);
    return { name: NAME, field: 'image', merged: (draft) => addCard(draft, store, options) };
  };
  return { providers: [{ provide: SEO_PLUGINS, useFactory, multi: true }] };
}

function addCard({ head, layers, page, site }: HeadDraft, store: HeadStore, design: unknown): void {
  const root = site.root ?? fail('it needs `siteUrl`');
  // What other code says is in no layer where nothing contests it.
  const said = [...layers, store.sources.edits.ofPage].flatMap((layer) => [...layer]);
  const winners = new Map([...said, ...head]);
  const text = (...keys: string[]): string | undefined =>
    keys.flatMap((key) => winners.get(key)?.tags ?? []).map(valueOfTag)[0];
  const title = text('meta:og:title', 'title');
  const status = head.get('status') ?? store.hold?.groups.get('status');
  if (!title || !page.href || (status?.status ?? 0) >= 300) return;

  const drawn = [
    design,
    title,
    text('meta:og:description', 'meta:description'),
    text('meta:og:site_name'),
    head.get('locale')?.locale,
    said.flatMap(([key, { tags }]) => (key.startsWith(JSON_LD) ? tags : [])),
  ];
  const sources = said.flatMap(([key, group]) => (DRAWN.test(key) ? group : []));
  const { pathname, search } = new URL(ownUrl(page.href, 'http://_/', site));
  const card: Group = {
    tags: Object.entries({
      '': `${root}${cardPath(pathname)}${search}${search ? '&' : '?'}v=${hash(JSON.stringify(drawn))}`,
      ':type': 'image/png',
      ':width': CARD_WIDTH,
      ':height': CARD_HEIGHT,
      ':alt': title,
    }).map(([suffix, value]) => metaTag(`og:image${suffix}`, `${value}`)),
    origin: { name: NAME, rank: jointRank(Tier.Defaults, sources) },
  };

  // The card is a source just above the defaults: a stronger one replaces it, or amends its alt.
  for (const [key, group] of withFallbacks(new Map([['meta:og:image', card]]), site)) {
    const stronger = said.filter(([other, own]) => other === key && tierOf(own) > Tier.Defaults);
    if (stronger.some(([, { tags }]) => !isDetail(tags[0]))) return;
    head.set(key, group);
    for (const [, alt] of stronger) put(head, key, alt);
  }
}
