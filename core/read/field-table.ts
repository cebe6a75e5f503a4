import type { SeoArticle, SeoFields } from '../model/fields';
import { ALL, CANONICAL, HREFLANG, JSON_LD, JSON_LD_NODES, ROBOTS } from '../model/keys';
import type { Layer, Values } from '../model/layer';
import { amend, files } from '../model/media';
import { metaName, metaTag, type Tag } from '../model/tag';
import { jsonLdTag } from './json-ld';
import { readRawTag } from './raw-tag';
import { addRobotsRule } from './robots';
import type { SiteSettings } from './site';
import { hrefUrl, pageUrl } from './url';
import {
  date,
  expected,
  handle,
  isRecord,
  hasValue,
  language,
  limited,
  list,
  record,
  statusCode,
  text,
} from './values';

/** What a field's reader can use. Readers refuse a value by throwing. */
export interface Reading {
  readonly site: SiteSettings;
  readonly fields: SeoFields;
  /** What has been read so far. */
  readonly layer: Layer;
  /** Adds tags under a key. With none, the key removes what weaker sources set. */
  add(key: string, tags?: Tag[], values?: Values): void;
  /** Tells of a part of the value that is left out, where the rest stands. */
  refuse(cause: unknown): void;
  /** Reads a list entry by entry, so that a refused entry costs no other. */
  each(value: unknown, read: (entry: unknown) => void): void;
  /** Reads the properties of an object by a table of their own. */
  nested(table: Record<string, FieldReader>, value: unknown): void;
}

/** Gets a value that is set, which may be `false`. */
export type FieldReader = (value: unknown, reading: Reading) => void;

type Parse = (value: unknown, site: SiteSettings) => string;

/** Lets `false` remove a key, and gives any other value to `read`. */
function removable(key: string, read: FieldReader): FieldReader {
  return (value, reading) => (value === false ? reading.add(key) : read(value, reading));
}

function meta(name: string, parse: Parse = text): FieldReader {
  const key = `meta:${name}`;
  return removable(key, (value, { add, site }) => {
    const content = parse(value, site);
    if (content) add(key, [metaTag(name, content)]);
  });
}

function repeated(name: string, parse?: Parse): FieldReader {
  const one = meta(name, parse);
  return removable(`meta:${name}`, (value, reading) =>
    reading.each(value, (entry) => one(entry, reading)),
  );
}

/** A value that later steps use, with no tag of its own. */
function setting(key: string, parse: (value: unknown) => Values): FieldReader {
  return removable(key, (value, { add }) => add(key, [], parse(value)));
}

function media(name: string, details: string[], limit?: number): FieldReader {
  const key = `meta:${name}`;
  return removable(key, (value, { add, each, site }) =>
    each(list(value).slice(0, limit), (entry) => {
      const file = isRecord(entry) ? entry : { url: entry };
      if (!('url' in file)) expected('a URL or { url }', entry);
      const has = (property: string): boolean => list(file[property]).length > 0;
      if (!has('url')) return;
      add(key, [
        metaTag(name, hrefUrl(file['url'], site)),
        ...details.filter(has).map((detail) => metaTag(`${name}:${detail}`, text(file[detail]))),
      ]);
    }),
  );
}

/** Describes the source's first image, unless that has an alt of its own, or else a weaker source's. */
function alt(name: string): FieldReader {
  const key = `meta:${name}`;
  return (value, { add, layer }) => {
    const tag = metaTag(`${name}:alt`, value === false ? '' : text(value));
    const group = layer.get(key);
    if (!group) return add(key, [tag]);
    const [first] = files(group.tags);
    if (first && !first.some((detail) => metaName(detail) === metaName(tag))) {
      group.tags = amend(group.tags, [tag]);
    }
  };
}

function raw(type?: string): FieldReader {
  return (value, { add, each }) =>
    each(value, (entry) => {
      const [key, tag] = readRawTag(type ? { type, attrs: entry } : entry) ?? [];
      if (key) add(key, tag && [tag]);
    });
}

export function canonicalTag(href: string): Tag {
  return { type: 'link', attrs: { rel: 'canonical', href } };
}

export function alternateTag(hreflang: string, href: string): Tag {
  return { type: 'link', attrs: { rel: 'alternate', hreflang, href } };
}

/** Open Graph wants a profile's URL, and many give a name. */
function nameOrUrl(value: unknown, site: SiteSettings): string {
  return /^(https?:|www\.|\.{0,2}\/)/i.test(text(value)) ? hrefUrl(value, site) : text(value);
}

function parameterName(value: unknown): string {
  return typeof value === 'string' && !/[,?&=]/.test(value) ? value : expected('a name', value);
}

function joined(value: unknown): string {
  return limited(list(value).map(text).join(', '));
}

const DETAILS = ['type', 'width', 'height', 'alt'];
const ogImage = media('og:image', DETAILS);
const robotsText = meta('robots', joined);

const ARTICLE: Record<keyof SeoArticle, FieldReader> = {
  publishedTime: meta('article:published_time', date),
  modifiedTime: meta('article:modified_time', date),
  expirationTime: meta('article:expiration_time', date),
  authors: repeated('article:author', nameOrUrl),
  section: meta('article:section'),
  tags: repeated('article:tag'),
};

/** Each field's meaning, read in this order. What falls back to what is in `social.ts`. */
export const FIELDS: Record<keyof SeoFields, FieldReader> = {
  title: removable('title', (value, { add }) => {
    const content = text(value);
    add('title', [{ type: 'title', attrs: {}, content }], { title: content });
  }),
  titleTemplate: setting('titleTemplate', (value) => {
    if (typeof value === 'function') return { template: value as (title: string) => unknown };
    return { template: text(value).includes('%s') ? text(value) : expected('text with %s', value) };
  }),
  description: meta('description'),
  keywords: meta('keywords', joined),
  authors: repeated('author'),
  locale: setting('locale', (value) => ({ locale: language(value) })),
  dir: setting('dir', (value) => ({
    dir:
      /^(ltr|rtl|locale)$/.exec(text(value).toLowerCase())?.[0] ??
      expected('ltr, rtl or locale', value),
  })),
  status: setting('status', (value) => ({ status: statusCode(value) })),

  canonicalUrl: removable(CANONICAL, (value, { add, site }) =>
    add(CANONICAL, [canonicalTag(pageUrl(value, site))]),
  ),
  keepQuery: setting('keepQuery', (value) => ({ keepQuery: list(value).map(parameterName) })),
  robots: (value, reading) => {
    if (!isRecord(value)) return robotsText(value, reading);
    const rules = {};
    reading.each(Object.keys(value), (key) => {
      const given = value[key as string];
      if (hasValue(given)) addRobotsRule(rules, key as string, given);
    });
    reading.add(ROBOTS, [], { rules });
  },
  alternates: removable(HREFLANG + ALL, (value, { add, each, site }) => {
    const urls = record(value);
    each(Object.keys(urls), (code) => {
      const hreflang = language(code);
      const url = urls[code as string];
      if (!hasValue(url)) return;
      const tags = url === false ? [] : [alternateTag(hreflang, hrefUrl(url, site))];
      add(HREFLANG + hreflang.toLowerCase(), tags);
    });
  }),
  // A copy, as the caller may change its object. `withLocales` checks the entries, even empty ones.
  slugs: setting('slugs', (value) => ({
    slugs: JSON.parse(JSON.stringify(record(value), (_, entry) => entry ?? null)),
  })),

  ogTitle: meta('og:title'),
  ogDescription: meta('og:description'),
  ogUrl: meta('og:url', pageUrl),
  ogImage,
  image: (value, reading) => {
    const { ogImage: specific } = reading.fields;
    const isBeaten = specific === false || list(specific).length > 0;
    if (reading.site.social !== false && !isBeaten) ogImage(value, reading);
  },
  imageAlt: alt('og:image'),
  ogVideo: media('og:video', DETAILS),
  ogAudio: media('og:audio', ['type']),
  ogType: meta('og:type'),
  ogSiteName: meta('og:site_name'),
  article: removable(`meta:article:${ALL}`, (value, { nested }) => nested(ARTICLE, value)),

  twitterCard: meta('twitter:card'),
  twitterSite: meta('twitter:site', handle),
  twitterCreator: meta('twitter:creator', handle),
  twitterTitle: meta('twitter:title'),
  twitterDescription: meta('twitter:description'),
  twitterImage: media('twitter:image', ['alt'], 1),
  twitterImageAlt: alt('twitter:image'),

  jsonLd: removable(JSON_LD + ALL, (value, { add, each, refuse, site }) =>
    each(value, (entry) => {
      const node = record(entry);
      const key = hasValue(node['@id']) ? `${JSON_LD}id:${text(node['@id'])}` : JSON_LD_NODES;
      add(key, [jsonLdTag(node, site, refuse)]);
    }),
  ),
  meta: raw('meta'),
  link: raw('link'),
  headTags: raw(),
};
