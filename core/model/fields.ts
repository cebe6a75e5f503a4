import type { HeadAttributes, HeadTag } from './tag';

/**
 * A field's value. `undefined`, `null` and blank text leave the field unset, so a weaker source's
 * value is used. `false` removes the tag.
 */
export type Field<T> = T | false | null | undefined;

/** One value or a list of them. Empty entries are skipped. */
export type OneOrMany<T> = T | readonly Field<T>[];

export type UrlValue = string | URL;

/** An image, video or audio file, with optional details. */
export interface SeoMedia {
  /** The file's URL. A relative URL is made absolute when `siteUrl` is set. */
  url: Field<UrlValue>;
  /** The width in pixels. */
  width?: Field<number | string>;
  /** The height in pixels. */
  height?: Field<number | string>;
  /** The alt text. */
  alt?: Field<string>;
  /** A media type such as `image/png`. */
  type?: Field<string>;
}

/** Rules for the robots meta tag. Each rule overrides the same rule from a weaker source. */
export interface SeoRobots {
  /** `false` writes `noindex`, which keeps the page out of search results. */
  index?: Field<boolean>;
  /** `false` writes `nofollow`, which asks crawlers not to follow the page's links. */
  follow?: Field<boolean>;
  /** Asks search engines not to show a cached copy. */
  noarchive?: Field<boolean>;
  /** Shows no text snippet or video preview in search results. */
  nosnippet?: Field<boolean>;
  /** Keeps the page's images out of the index. */
  noimageindex?: Field<boolean>;
  /** Offers no translation of the page in search results. */
  notranslate?: Field<boolean>;
  /** Lets Google index a `noindex` page's content where another page embeds it. */
  indexifembedded?: Field<boolean>;
  /** The maximum length of the text snippet, in characters. `-1` means no limit. */
  maxSnippet?: Field<number>;
  /** The maximum size of an image preview in search results. */
  maxImagePreview?: Field<'none' | 'standard' | 'large'>;
  /** The maximum length of a video preview, in seconds. `-1` means no limit. */
  maxVideoPreview?: Field<number>;
  /** Removes the page from search results after this date: a `Date` or ISO 8601 text. */
  unavailableAfter?: Field<string | Date>;
}

/** Open Graph's `article:` properties. Dates are `Date` objects or ISO 8601 text. */
export interface SeoArticle {
  /** When the article was first published. */
  publishedTime?: Field<string | Date>;
  /** When the article was last changed. */
  modifiedTime?: Field<string | Date>;
  /** When the article becomes out of date. */
  expirationTime?: Field<string | Date>;
  /** The URL of each author's profile page. */
  authors?: Field<OneOrMany<UrlValue>>;
  /** The section of the site, such as `Technology`. */
  section?: Field<string>;
  /** The article's topics. Writes one `article:tag` for each. */
  tags?: Field<OneOrMany<string>>;
}

/**
 * The fields that describe a page's head. All are optional. `undefined`, `null` and blank text
 * leave a field unset, so a weaker source's value is used. `false` removes the tag.
 */
export interface SeoFields {
  /** Sets `<title>`, and is the default for `ogTitle`. */
  title?: Field<string | number>;
  /**
   * Formats `<title>`: text such as `'%s | Shop'`, where `%s` is the title, or a function of the
   * title. Open Graph and Twitter titles are not affected.
   */
  titleTemplate?: Field<string | ((title: string) => string)>;
  /** Sets the meta description, and is the default for `ogDescription`. */
  description?: Field<string>;
  /** Sets `<meta name="keywords">`. A list is written as one tag. */
  keywords?: Field<OneOrMany<string>>;
  /** Writes one `<meta name="author">` for each name. */
  authors?: Field<OneOrMany<string>>;
  /** The image for link previews, and the default for `ogImage`. */
  image?: Field<OneOrMany<UrlValue | SeoMedia>>;
  /** The alt text of the first image. */
  imageAlt?: Field<string>;
  /** Sets `<html lang>` and `og:locale`. */
  locale?: Field<string>;
  /** Sets `<html dir>`. `'locale'` takes it from the page's locale. */
  dir?: Field<'ltr' | 'rtl' | 'locale'>;
  /** The HTTP status code of the server-rendered response. 404 and 410 also add `noindex`. */
  status?: Field<number>;

  /**
   * The canonical URL: an absolute URL, or a router path. With `siteUrl`, an indexable page
   * defaults to its own URL.
   */
  canonicalUrl?: Field<UrlValue>;
  /**
   * The query parameters to keep in this page's canonical URL, such as `['page']`. It replaces the
   * option of that name, and `[]` keeps none.
   */
  // Typed exactly as the option, so that one interface can extend both.
  keepQuery?: readonly string[] | undefined;
  /**
   * Sets the robots meta tag. Text such as `'noindex'` replaces the rules of weaker sources. An
   * object such as `{ index: false }` is merged with them.
   */
  robots?: Field<string | SeoRobots>;
  /** Writes hreflang links: this page's URL in each language, such as `{ de: '/de/lampen' }`. */
  alternates?: Field<Readonly<Record<string, Field<UrlValue>>>>;
  /**
   * With `withLocales`: the last parameter of this page's path in each language that has the page,
   * such as `{ en: 'oak-lamp', de: 'eichenleuchte' }`, or an object of values by parameter.
   */
  slugs?: Field<
    Readonly<
      Record<string, Field<string | number | Readonly<Record<string, Field<string | number>>>>>
    >
  >;

  /** Sets `og:title`. Defaults to `title`. */
  ogTitle?: Field<string | number>;
  /** Sets `og:description`. Defaults to `description`. */
  ogDescription?: Field<string>;
  /** Sets `og:url`: an absolute URL, or a router path. Defaults to the canonical URL. */
  ogUrl?: Field<UrlValue>;
  /** Sets `og:image`. Defaults to `image`. */
  ogImage?: Field<OneOrMany<UrlValue | SeoMedia>>;
  /** Sets `og:video`. */
  ogVideo?: Field<OneOrMany<UrlValue | SeoMedia>>;
  /** Sets `og:audio`. */
  ogAudio?: Field<OneOrMany<UrlValue | SeoMedia>>;
  /** Sets `og:type`. Defaults to `website`. */
  ogType?: Field<string>;
  /** Sets `og:site_name`, the name of the whole site. */
  ogSiteName?: Field<string>;
  /** Sets Open Graph's `article:` tags: dates, authors, section and tags. */
  article?: Field<SeoArticle>;

  /** Sets `twitter:card`. Defaults to `summary_large_image` with an image, otherwise `summary`. */
  twitterCard?: Field<'summary' | 'summary_large_image' | 'app' | 'player' | (string & {})>;
  /** Sets `twitter:site`: the site's handle on X, with or without `@`. */
  twitterSite?: Field<string>;
  /** Sets `twitter:creator`: the author's handle on X, with or without `@`. */
  twitterCreator?: Field<string>;
  /** Sets `twitter:title`. Defaults to `ogTitle`. */
  twitterTitle?: Field<string | number>;
  /** Sets `twitter:description`. Defaults to `ogDescription`. */
  twitterDescription?: Field<string>;
  /** Sets `twitter:image`. Defaults to `ogImage`. Only the first image of a list is used. */
  twitterImage?: Field<OneOrMany<UrlValue | SeoMedia>>;
  /** Sets `twitter:image:alt`. Defaults to the image's alt text. */
  twitterImageAlt?: Field<string>;

  /**
   * Structured data, as JSON-LD objects. The nodes of all sources are combined. For the same `@id`,
   * the stronger source's node is used.
   */
  jsonLd?: Field<OneOrMany<object>>;
  /** Extra `<meta>` elements, such as `[{ name: 'theme-color', content: '#fff' }]`. */
  meta?: readonly Field<HeadAttributes>[] | null | undefined;
  /** Extra `<link>` elements, such as `[{ rel: 'icon', href: '/icon.svg' }]`. */
  link?: readonly Field<HeadAttributes>[] | null | undefined;
  /**
   * Extra head elements, each as `{ type, attrs, content }`. Styles and scripts other than JSON
   * need `trustTag`.
   */
  headTags?: readonly Field<HeadTag>[] | null | undefined;
}

/** Fields that must include a title and a description. */
export interface SeoMetaDefinition extends SeoFields {
  /** Sets `<title>`, and is the default for `ogTitle`. */
  title: string;
  /** Sets the meta description, and is the default for `ogDescription`. */
  description: string;
}
