import type { HeadAttributes, HeadTag } from './tag';

/** `undefined`, `null` and blank text let the weaker source show. `false` removes the tag. */
export type Field<T> = T | false | null | undefined;

/** One value or a list of them. Empty entries are skipped. */
export type OneOrMany<T> = T | readonly Field<T>[];

export type UrlValue = string | URL;

/** An image, video or audio file, with what is known about it. */
export interface SeoMedia {
  url: Field<UrlValue>;
  width?: Field<number | string>;
  height?: Field<number | string>;
  alt?: Field<string>;
  /** A media type such as `image/png`. */
  type?: Field<string>;
}

/** Robots rules, merged key by key with those of weaker sources. */
export interface SeoRobots {
  index?: Field<boolean>;
  follow?: Field<boolean>;
  noarchive?: Field<boolean>;
  nosnippet?: Field<boolean>;
  noimageindex?: Field<boolean>;
  notranslate?: Field<boolean>;
  indexifembedded?: Field<boolean>;
  maxSnippet?: Field<number>;
  maxImagePreview?: Field<'none' | 'standard' | 'large'>;
  maxVideoPreview?: Field<number>;
  unavailableAfter?: Field<string | Date>;
}

/** Open Graph's `article:` properties. Dates are `Date` objects or ISO 8601 text. */
export interface SeoArticle {
  publishedTime?: Field<string | Date>;
  modifiedTime?: Field<string | Date>;
  expirationTime?: Field<string | Date>;
  authors?: Field<OneOrMany<UrlValue>>;
  section?: Field<string>;
  tags?: Field<OneOrMany<string>>;
}

/** All that one source can say about a page's head. */
export interface SeoFields {
  title?: Field<string | number>;
  /** Text in which `%s` stands for the title, or a function of the title. Shapes `<title>` alone. */
  titleTemplate?: Field<string | ((title: string) => string)>;
  description?: Field<string>;
  keywords?: Field<OneOrMany<string>>;
  authors?: Field<OneOrMany<string>>;
  /** The image of link previews. */
  image?: Field<OneOrMany<UrlValue | SeoMedia>>;
  /** Describes the first image. */
  imageAlt?: Field<string>;
  /** Sets `<html lang>` and `og:locale`. */
  locale?: Field<string>;
  /** Sets `<html dir>`. `'locale'` takes it from the page's locale. */
  dir?: Field<'ltr' | 'rtl' | 'locale'>;
  /** The server's response code. 404 and 410 also give `noindex`. */
  status?: Field<number>;

  /** An absolute URL, or a router path under the app's root. */
  canonicalUrl?: Field<UrlValue>;
  robots?: Field<string | SeoRobots>;
  /** This page's URL in each language, by hreflang code. */
  alternates?: Field<Readonly<Record<string, Field<UrlValue>>>>;

  ogTitle?: Field<string | number>;
  ogDescription?: Field<string>;
  /** An absolute URL, or a router path under the app's root. */
  ogUrl?: Field<UrlValue>;
  ogImage?: Field<OneOrMany<UrlValue | SeoMedia>>;
  ogVideo?: Field<OneOrMany<UrlValue | SeoMedia>>;
  ogAudio?: Field<OneOrMany<UrlValue | SeoMedia>>;
  ogType?: Field<string>;
  ogSiteName?: Field<string>;
  article?: Field<SeoArticle>;

  twitterCard?: Field<'summary' | 'summary_large_image' | 'app' | 'player' | (string & {})>;
  twitterSite?: Field<string>;
  twitterCreator?: Field<string>;
  twitterTitle?: Field<string | number>;
  twitterDescription?: Field<string>;
  /** A card has one image: of a list, the first. */
  twitterImage?: Field<OneOrMany<UrlValue | SeoMedia>>;
  twitterImageAlt?: Field<string>;

  /** JSON-LD nodes. They add up across sources; the same `@id` is replaced. */
  jsonLd?: Field<OneOrMany<object>>;
  /** `<meta>` elements, by their attributes. */
  meta?: readonly Field<HeadAttributes>[] | null | undefined;
  /** `<link>` elements, by their attributes. */
  link?: readonly Field<HeadAttributes>[] | null | undefined;
  /** Any element that belongs in a head. */
  headTags?: readonly Field<HeadTag>[] | null | undefined;
}

/** Fields that must include a title and a description. */
export interface SeoMetaDefinition extends SeoFields {
  title: string;
  description: string;
}
