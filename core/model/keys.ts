import { hash } from './hash';
import { MEDIA } from './media';
import { metaName, type Tag } from './tag';

export const CANONICAL = 'link:canonical';
export const HREFLANG = 'link:hreflang:';
export const ROBOTS = 'meta:robots';
/** Nodes with an `@id` are keyed by it. The others of a source share one key, as they add up. */
export const JSON_LD = 'jsonLd:';
export const JSON_LD_NODES = 'jsonLd:nodes:';
/** Ends a key that removes all weaker keys with the same beginning. */
export const ALL = '*';

const SINGLE =
  /^(title|base|charset|jsonLd:id:.*|link:(canonical|manifest|hreflang:.*)|http-equiv:(refresh|content-type)|meta:(description|keywords|robots|googlebot|viewport|referrer|theme-color|color-scheme|application-name|og:(title|description|url|type|site_name|locale)|article:(section|\w+_time)|twitter:\S+))( |$)/;

/** Whether a key gives one tag, the last, however often it is set. */
export function isSingle(key: string): boolean {
  return SINGLE.test(key);
}

/** Whether a key describes one page, unlike an icon or the viewport, which belong to the site. */
export function isAboutPage(key: string): boolean {
  return /^(title|link:(canonical|hreflang)|meta:(description|keywords|author|robots|googlebot|og:|article:|twitter:))/.test(
    key,
  );
}

/** The keys of the canonical, robots and hreflang tags, which tell crawlers what to index. */
export function isIndexing(key: string): boolean {
  return key === CANONICAL || key === ROBOTS || key.startsWith(HREFLANG);
}

/** What makes two tags the same tag. Details share the key of what they describe. */
export function keyOf(tag: Tag): string {
  const { type, attrs } = tag;
  const { rel = '', href, hreflang, sizes, media } = attrs;
  if (type === 'title' || type === 'base') return type;
  if (type === 'link') {
    const rels = rel.toLowerCase().trim().split(/\s+/).sort();
    const only = rels.find((token) => token === 'canonical' || token === 'manifest');
    if (only) return `link:${only}`;
    // A feed may state its language too; it is no version of the page.
    return hreflang && rels.includes('alternate') && /^$|html/.test(attrs['type'] ?? '')
      ? HREFLANG + hreflang.toLowerCase()
      : `link ${JSON.stringify([rels, href, sizes, media, attrs['type']])}`;
  }
  if (type === 'meta') {
    const name = metaName(tag);
    const other = ['http-equiv', 'itemprop'].find((attribute) => attrs[attribute]);
    const key = name
      ? `meta:${MEDIA.exec(name)?.[1] ?? name}`
      : other
        ? `${other}:${attrs[other].toLowerCase()}`
        : attrs['charset'] && 'charset';
    if (key) return media ? `${key} ${media}` : key;
  }
  return `${type} ${hash(JSON.stringify([Object.entries(attrs).sort(), tag.content]))}`;
}
