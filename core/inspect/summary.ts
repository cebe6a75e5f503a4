import { CANONICAL, HREFLANG, keyOf } from '../model/keys';
import { isDetail } from '../model/media';
import type { Tag } from '../model/tag';

/** The main values of a head, as a crawler reads them. If a tag is repeated, the first is used. */
export interface HeadSummary {
  /** The text of `<title>`. */
  title: string | undefined;
  /** The meta description. */
  description: string | undefined;
  /** The canonical URL. */
  canonical: string | undefined;
  /** The content of the robots meta tag. */
  robots: string | undefined;
  /** Open Graph values, by the name after `og:`, such as `title`, `site_name` or `image:width`. */
  og: Record<string, string | undefined>;
  /** Twitter values, by the name after `twitter:`, such as `card`. */
  twitter: Record<string, string | undefined>;
  /** URLs by hreflang code. */
  alternates: Record<string, string | undefined>;
  /** The value of each JSON-LD script that parses. */
  jsonLd: unknown[];
}

/** The names that a meta tag has: real pages mix up `name` and `property`, or give both. */
export function metaNames({ type, attrs }: Tag): string[] {
  const names = type === 'meta' ? [attrs['name'], attrs['property']].filter(Boolean) : [];
  return [...new Set(names.map((name) => name.trim().toLowerCase()))];
}

/** A tag's value: a meta's content, a link's URL or an element's text. */
export function valueOfTag({ type, attrs, content }: Tag): string {
  const value = (type === 'link' ? attrs['href'] : (content ?? attrs['content'])) ?? '';
  return type === 'script' ? value : value.replace(/[\t\n\f\r ]+/g, ' ').trim();
}

export function isCanonical(tag: Tag): boolean {
  return tag.type === 'link' && keyOf(tag) === CANONICAL;
}

export function isAlternate(tag: Tag): boolean {
  return tag.type === 'link' && keyOf(tag).startsWith(HREFLANG);
}

export function isJsonLd({ type, attrs }: Tag): boolean {
  return type === 'script' && /^\s*application\/ld\+json\s*(;|$)/i.test(attrs['type']);
}

export function summarize(tags: readonly Tag[]): HeadSummary {
  const head: HeadSummary = {
    title: undefined,
    description: undefined,
    canonical: undefined,
    robots: undefined,
    og: {},
    twitter: {},
    alternates: {},
    jsonLd: [],
  };
  const repeated = new Set<string>();
  for (const tag of tags) {
    const value = valueOfTag(tag);
    if (!value) continue;
    if (tag.type === 'title') head.title ??= value;
    else if (isCanonical(tag)) head.canonical ??= value;
    else if (isAlternate(tag)) head.alternates[tag.attrs['hreflang']] ??= value;
    else if (isJsonLd(tag)) head.jsonLd.push(...parseJson(value));
    for (const name of metaNames(tag)) {
      if (name === 'description' || name === 'robots') head[name] ??= value;
      const [, group, property] = /^(og|twitter):(.+)/.exec(name) ?? [];
      if (group !== 'og' && group !== 'twitter') continue;
      // The size of a second image is not the first one's.
      if (isDetail(tag) && repeated.has(keyOf(tag))) continue;
      if (Object.hasOwn(head[group], property)) repeated.add(keyOf(tag));
      else head[group][property] = value;
    }
  }
  return head;
}

function parseJson(text: string): unknown[] {
  try {
    return [JSON.parse(text)];
  } catch {
    return [];
  }
}
