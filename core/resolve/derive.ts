import { CANONICAL, ROBOTS } from '../model/keys';
import { FOUND_RANK, type Layer } from '../model/layer';
import { isDetail } from '../model/media';
import { metaTag, type Tag } from '../model/tag';
import { canonicalTag } from '../read/field-table';
import { isNoindex, mergeRobots } from '../read/robots';
import { ownUrl, type Site } from '../read/site';

/** Between `index.html` and the defaults. */
const DERIVED_RANK = 0.5;

/** Sets a tag that follows from the page itself, unless a source beyond `index.html` speaks. */
export function suggest(head: Layer, key: string, tag: Tag, name: string): void {
  if ((head.get(key)?.origin.rank ?? FOUND_RANK) === FOUND_RANK) {
    head.set(key, { tags: [tag], origin: { name, rank: DERIVED_RANK } });
  }
}

/** Adds to a merged head what follows from it as a whole, and from the page's path. */
export function derive(head: Layer, path: string, site: Site): void {
  const status = head.get('status');
  if (site.indexable === false) forceNoindex(head, 'indexable');
  if (status?.value === 404 || status?.value === 410) forceNoindex(head, status.origin.name);

  if (site.root && !isNoindex(head)) {
    suggest(head, CANONICAL, canonicalTag(ownUrl(path, site.root, site)), 'siteUrl');
  }
  if (site.social !== false) deriveSocial(head);
}

function forceNoindex(head: Layer, name: string): void {
  if (isNoindex(head)) return;
  const robots = head.get(ROBOTS);
  const origin = { name, rank: robots?.origin.rank || DERIVED_RANK };
  head.set(ROBOTS, mergeRobots(robots, { tags: [], origin, value: { index: 'noindex' } }));
}

function deriveSocial(head: Layer): void {
  const canonical = head.get(CANONICAL);
  if (canonical?.origin.rank === DERIVED_RANK) {
    suggest(head, 'meta:og:url', metaTag('og:url', canonical.tags[0].attrs['href']), 'siteUrl');
  }
  const has = (name: string): boolean => {
    const tag = head.get(`meta:${name}`)?.tags[0];
    return !!tag && !isDetail(tag);
  };
  const isSet = (name: string): boolean => has(name) && !!head.get(`meta:${name}`)!.origin.rank;
  if (!['og:title', 'og:description', 'og:url', 'og:image', 'twitter:image'].some(isSet)) return;

  const card = has('twitter:image') || has('og:image') ? 'summary_large_image' : 'summary';
  for (const [name, content] of [
    ['og:type', 'website'],
    ['twitter:card', card],
  ]) {
    // These are guesses, so even `index.html` knows better.
    if (!head.has(`meta:${name}`)) suggest(head, `meta:${name}`, metaTag(name, content), 'social');
  }
}
