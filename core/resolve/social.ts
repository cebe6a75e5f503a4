import { CANONICAL } from '../model/keys';
import type { Layer } from '../model/layer';
import { files, isDetail } from '../model/media';
import { metaName, metaTag, type Tag } from '../model/tag';
import type { Site } from '../read/site';
import { combine } from './merge';

/** Each social tag, after the key that it falls back to. */
const FALLBACKS = [
  ['title', 'og:title'],
  ['meta:description', 'og:description'],
  [CANONICAL, 'og:url'],
  ['meta:og:title', 'twitter:title'],
  ['meta:og:description', 'twitter:description'],
  ['meta:og:image', 'twitter:image'],
  ['locale', 'og:locale'],
];

/**
 * Fills in one source's social tags from its general ones. Done before the merge, this is what
 * lets a page's `title` beat a default `ogTitle`.
 */
export function withFallbacks(own: Layer, site: Site): Layer {
  if (site.social === false) return own;
  const layer = new Map(own);
  for (const [from, name] of FALLBACKS) {
    const general = layer.get(from);
    if (!general) continue;
    const key = `meta:${name}`;
    const tags =
      from === 'locale'
        ? ogLocale(general.value as string | undefined)
        : (files(general.tags)[0] ?? []).flatMap((tag) => restate(tag, name));
    const fallback = { tags, origin: general.origin, field: general.field };
    const specific = layer.get(key);
    layer.set(key, specific ? combine(key, fallback, specific) : fallback);
  }
  return layer;
}

function restate(tag: Tag, name: string): Tag[] {
  const content = tag.content ?? tag.attrs['content'] ?? tag.attrs['href'];
  if (!isDetail(tag)) return [metaTag(name, content)];
  return metaName(tag).endsWith(':alt') ? [metaTag(`${name}:alt`, content)] : [];
}

/** Open Graph knows a language and a territory, and no script. */
function ogLocale(locale: string | undefined): Tag[] {
  const parts = locale?.match(/^[a-z]+|\b[A-Z]{2}\b/g);
  return parts ? [metaTag('og:locale', parts.join('_'))] : [];
}
