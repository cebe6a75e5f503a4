import { CANONICAL, ROBOTS } from '../model/keys';
import { isSet, tierOf, type Layer } from '../model/layer';
import { isDetail } from '../model/media';
import { rankOf, Tier } from '../model/rank';
import { metaTag, type Tag } from '../model/tag';
import { canonicalTag } from '../read/field-table';
import { isNoindex, mergeRobots } from '../read/robots';
import type { SiteSettings } from '../read/site';
import { ownUrl } from '../read/url';

const DERIVED_RANK = /* @__PURE__ */ rankOf(Tier.Derived);

/** With any of these, a page has a card. */
const CARD_KEYS = [
  'meta:og:title',
  'meta:og:description',
  'meta:og:url',
  'meta:og:image',
  'meta:twitter:image',
];

/** Sets a tag that follows from the page itself, unless a source other than `index.html` sets it. */
export function suggest(head: Layer, key: string, tag: Tag, name: string): void {
  if (!isSet(head.get(key))) head.set(key, { tags: [tag], origin: { name, rank: DERIVED_RANK } });
}

/** The settings for one page: its `keepQuery` takes the place of the option. */
export function siteOfPage(head: Layer, site: SiteSettings): SiteSettings {
  const own = head.get('keepQuery');
  return own ? { ...site, keepQuery: own.keepQuery } : site;
}

/** Adds to a merged head what follows from it as a whole, and from the page's path if it has one. */
export function derive(head: Layer, path: string | undefined, site: SiteSettings): void {
  const status = head.get('status');
  if (site.indexable === false) forceNoindex(head, 'indexable');
  if (status?.status === 404 || status?.status === 410) forceNoindex(head, status.origin.name);

  if (site.root && path !== undefined && !isSet(head.get(CANONICAL)) && !isNoindex(head)) {
    suggest(head, CANONICAL, canonicalTag(ownUrl(path, site.root, site)), 'siteUrl');
  }
  if (site.social !== false) deriveSocial(head);
}

function forceNoindex(head: Layer, name: string): void {
  if (isNoindex(head)) return;
  const robots = head.get(ROBOTS);
  const origin = { name, rank: robots && isSet(robots) ? robots.origin.rank : DERIVED_RANK };
  head.set(ROBOTS, mergeRobots(robots, { tags: [], origin, rules: { index: 'noindex' } }));
}

function deriveSocial(head: Layer): void {
  const canonical = head.get(CANONICAL);
  if (canonical && tierOf(canonical) === Tier.Derived) {
    suggest(head, 'meta:og:url', metaTag('og:url', canonical.tags[0].attrs['href']), 'siteUrl');
  }
  const has = (key: string): boolean => {
    const tag = head.get(key)?.tags[0];
    return !!tag && !isDetail(tag);
  };
  if (!CARD_KEYS.some((key) => has(key) && isSet(head.get(key)))) return;

  // These are guesses, so even `index.html` overrides them.
  const guess = (key: string, content: string): void => {
    if (!head.has(key)) suggest(head, key, metaTag(key.slice('meta:'.length), content), 'social');
  };
  const hasImage = has('meta:twitter:image') || has('meta:og:image');
  guess('meta:og:type', 'website');
  guess('meta:twitter:card', hasImage ? 'summary_large_image' : 'summary');
}
