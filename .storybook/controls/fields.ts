import type { SeoFields, SeoOptions } from 'ngx-seo-head';
import type { Control, Controls } from './control';
import {
  ADDRESS,
  ARTICLE,
  attributes,
  choice,
  control,
  field,
  list,
  map,
  media,
  NODE,
  NUMBER,
  object,
  oneOrMany,
  PASTED,
  ROBOTS,
  tags,
  text,
  url,
  YES_OR_NO,
} from './forms';

const IMAGE = media('/social/dune.jpg', 'image/jpeg');

const PAGE = {
  title: field('The title of the page, and of its link previews.', text(), NUMBER),
  titleTemplate: field('Formats `<title>` only. `%s` is the title.', text('%s | Shop')),
  description: field('The text of a search result, and of link previews.', text()),
  image: field('The image for link previews. Try `/social/dune.jpg`.', ...IMAGE),
  imageAlt: field('The alt text of the first image. With no image, it writes no tag.', text()),
  keywords: field('Written as one tag.', ...oneOrMany(text())),
  authors: field('One tag for each author.', ...oneOrMany(text())),
  locale: field('Sets `<html lang>` and `og:locale`.', text('en-GB')),
  dir: field(
    'Sets `<html dir>`. `locale` takes it from the language.',
    choice('ltr', 'rtl', 'locale'),
  ),
  status: field('The HTTP status code. 404 and 410 also add `noindex`.', NUMBER),
};

const INDEXING = {
  canonicalUrl: field(
    "An absolute URL, or a router path. The page's own by default.",
    url('/lamps'),
  ),
  keepQuery: control('The query parameters to keep in the canonical URL.', list(text('page'))),
  robots: field(
    'Text replaces the rules of weaker sources. An object is merged with them.',
    text('noindex, nofollow'),
    ROBOTS,
  ),
  alternates: field(
    "The page's URL by hreflang code.",
    map(['en', 'de', 'en-GB', 'x-default'], ...field('', url('/de/lampen')).forms),
  ),
  slugs: field(
    'The last part of the path in each language. It needs `withLocales`: see the Language Switcher recipe.',
    map(['en', 'de', 'fr'], ...field('', text()).forms),
  ),
};

const OPEN_GRAPH = {
  ogTitle: field('Falls back to `title`.', text(), NUMBER),
  ogDescription: field('Falls back to `description`.', text()),
  ogUrl: field('Falls back to the canonical.', url('/lamps')),
  ogImage: field('Falls back to `image`.', ...IMAGE),
  ogVideo: field('A video that goes with the page.', ...media('/heron.mp4', 'video/mp4')),
  ogAudio: field('An audio file that goes with the page.', ...media('/heron.mp3', 'audio/mpeg')),
  ogType: field('`website` by default.', text('article')),
  ogSiteName: field('The name of the whole site.', text()),
  article: field('The dates, authors, section and tags of an article.', ARTICLE),
};

const TWITTER = {
  twitterCard: field(
    '`summary_large_image` with an image, else `summary`.',
    choice('summary', 'summary_large_image', 'app', 'player'),
    text(),
  ),
  twitterSite: field("The site's handle, with or without `@`.", text('@shop')),
  twitterCreator: field("The author's handle, with or without `@`.", text()),
  twitterTitle: field('Falls back to `ogTitle`.', text(), NUMBER),
  twitterDescription: field('Falls back to `ogDescription`.', text()),
  twitterImage: field('Falls back to the first `ogImage`.', ...IMAGE),
  twitterImageAlt: field('The alt text of `twitterImage`.', text()),
};

const HEAD_TAG = object(
  {
    type: control("The element's name.", text('meta')),
    attrs: control('Its attributes.', attributes('name', 'content', 'rel', 'href', 'type')),
    content: control('Its text.', text()),
    tagId: control('A stronger source replaces the tag that has the same id.', text()),
  },
  'type',
);

const EXTRA = {
  jsonLd: {
    ...field('JSON-LD nodes. Those of all sources are combined.', ...oneOrMany(NODE), PASTED),
    examples: {
      Product: {
        '@type': 'Product',
        name: 'Heron floor lamp',
        offers: { '@type': 'Offer', price: 420, priceCurrency: 'EUR' },
      },
      Article: {
        '@type': 'Article',
        headline: 'How the Heron got its arc',
        datePublished: '2026-03-04',
      },
    },
  },
  meta: {
    ...control(
      '`<meta>` elements, by their attributes.',
      tags(attributes('name', 'property', 'content', 'media'), 'meta'),
    ),
    examples: { 'Theme colour': [{ name: 'theme-color', content: '#1f3d33' }] },
  },
  link: {
    ...control(
      '`<link>` elements, by their attributes.',
      tags(attributes('rel', 'href', 'type', 'sizes'), 'link'),
    ),
    examples: { Feed: [{ rel: 'alternate', type: 'application/rss+xml', href: '/feed.xml' }] },
  },
  headTags: control('Any element that belongs in a head.', tags(HEAD_TAG)),
};

export const FIELDS: Record<keyof SeoFields, Control> = {
  ...PAGE,
  ...INDEXING,
  ...OPEN_GRAPH,
  ...TWITTER,
  ...EXTRA,
};

/** A control for each input of `<ngx-seo>`, by group. */
export const INPUT_GROUPS: Record<string, Controls> = {
  Page: PAGE,
  Indexing: INDEXING,
  'Open Graph': OPEN_GRAPH,
  Twitter: TWITTER,
  Other: {
    ...EXTRA,
    data: control(
      'All fields at once. An individual input overrides the same field here.',
      object(FIELDS),
    ),
    important: control(
      'Ranks the fields above all other sources, for example in a dialog.',
      YES_OR_NO,
    ),
  },
};

export const INPUTS: Controls = Object.assign({}, ...Object.values(INPUT_GROUPS));

/** The options of `provideSeo` that change a head on any host. `keepQuery` is among the fields. */
export const OPTIONS: Record<
  Exclude<keyof SeoOptions, 'warnings' | 'noindexHosts' | 'keepQuery'>,
  Control
> = {
  siteUrl: control(
    "The site's public URL. It gives each page a canonical, and makes URLs absolute. With your own, images are loaded from there.",
    url('https://shop.example'),
  ),
  trailingSlash: control('Whether page URLs end with a slash.', choice('never', 'always')),
  queryDefaults: control(
    'A kept parameter is left out while it has this value.',
    map(['page'], text('1'), NUMBER, YES_OR_NO),
  ),
  indexable: control('`false` adds `noindex` to every page, for a staging site.', YES_OR_NO),
  social: control('`false` derives no Open Graph or Twitter tag from other fields.', YES_OR_NO),
  defaults: control('The fields of a page that does not set them itself.', object(FIELDS)),
};

/** What surrounds the page: where it is, and the app's options. */
export const SITE_CONTROLS: Controls = {
  address: control('The path that the visitor is on. Try it with `?page=2`.', ADDRESS),
  ...OPTIONS,
};

export const ALL_CONTROLS: Controls = { ...INPUTS, ...SITE_CONTROLS };
