import type { ArgTypes, Meta } from '@storybook/angular';
import { SeoComponent, type SeoFields } from 'ngx-seo-head';

export type SeoInputs = SeoFields & { data?: SeoFields; important?: boolean };

type Control = 'text' | 'number' | 'boolean' | 'object' | string[];

type Describe = (control: Control, type: string, description: string) => ArgTypes[string];

function group(category: string): Describe {
  return (control, type, description) => ({
    description,
    table: { category, type: { summary: type } },
    ...(Array.isArray(control) ? { control: 'select', options: control } : { control }),
  });
}

const page = group('Page');
const indexing = group('Indexing');
const og = group('Open Graph');
const twitter = group('Twitter');
const other = group('Other');
const MEDIA = 'URL | SeoMedia | list';

/** A control for each input of `<ngx-seo>`. */
export const CONTROLS: Record<keyof SeoInputs, ArgTypes[string]> = {
  title: page('text', 'string', 'The title of the page, and of its link previews.'),
  titleTemplate: page('text', 'string | function', 'Formats `<title>` only. `%s` is the title.'),
  description: page('text', 'string', 'The text of a search result, and of link previews.'),
  image: page('text', MEDIA, 'The image for link previews. Try `/social/dune.jpg`.'),
  imageAlt: page('text', 'string', 'The alt text of the first image.'),
  keywords: page('text', 'string | list', 'Written as one tag.'),
  authors: page('text', 'string | list', 'One tag for each author.'),
  locale: page('text', 'string', 'Sets `<html lang>` and `og:locale`.'),
  dir: page(
    ['ltr', 'rtl', 'locale'],
    'string',
    'Sets `<html dir>`. `locale` takes it from the language.',
  ),
  status: page('number', 'number', 'The HTTP status code. 404 and 410 also add `noindex`.'),

  canonicalUrl: indexing(
    'text',
    'URL',
    "An absolute URL, or a router path. The page's own by default.",
  ),
  robots: indexing(
    'text',
    'string | SeoRobots',
    'Text replaces the rules of weaker sources. An object is merged with them.',
  ),
  alternates: indexing('object', 'Record<string, URL>', "The page's URL by hreflang code."),

  ogTitle: og('text', 'string', 'Falls back to `title`.'),
  ogDescription: og('text', 'string', 'Falls back to `description`.'),
  ogUrl: og('text', 'URL', 'Falls back to the canonical.'),
  ogImage: og('text', MEDIA, 'Falls back to `image`.'),
  ogVideo: og('text', MEDIA, 'A video that goes with the page.'),
  ogAudio: og('text', MEDIA, 'An audio file that goes with the page.'),
  ogType: og('text', 'string', '`website` by default.'),
  ogSiteName: og('text', 'string', 'The name of the whole site.'),
  article: og('object', 'SeoArticle', 'The dates, authors, section and tags of an article.'),

  twitterCard: twitter(
    ['summary', 'summary_large_image', 'app', 'player'],
    'string',
    '`summary_large_image` with an image, else `summary`.',
  ),
  twitterSite: twitter('text', 'string', "The site's handle, with or without `@`."),
  twitterCreator: twitter('text', 'string', "The author's handle, with or without `@`."),
  twitterTitle: twitter('text', 'string', 'Falls back to `ogTitle`.'),
  twitterDescription: twitter('text', 'string', 'Falls back to `ogDescription`.'),
  twitterImage: twitter('text', MEDIA, 'Falls back to the first `ogImage`.'),
  twitterImageAlt: twitter('text', 'string', 'The alt text of `twitterImage`.'),

  jsonLd: other('object', 'object | list', 'JSON-LD nodes. Those of all sources are combined.'),
  meta: other('object', 'list', '`<meta>` elements, by their attributes.'),
  link: other('object', 'list', '`<link>` elements, by their attributes.'),
  headTags: other('object', 'HeadTag[]', 'Any element that belongs in a head.'),
  data: other(
    'object',
    'SeoFields',
    'All fields at once. An individual input overrides the same field here.',
  ),
  important: other(
    'boolean',
    'boolean',
    'Ranks the fields above all other sources, for example in a dialog.',
  ),
};

const NAMES = Object.keys(CONTROLS) as (keyof SeoInputs)[];

/** Names every input, because controls follow the order of the args. Blank text sets nothing. */
export const EMPTY_INPUTS: SeoInputs = {
  ...Object.fromEntries(
    NAMES.map((name) => [name, CONTROLS[name].control === 'text' ? '' : undefined]),
  ),
  jsonLd: [],
  meta: [],
  link: [],
  headTags: [],
  important: false,
};

/** Binds every input, so that a control which is reset takes its tag away. */
export const renderSeo: Meta<SeoInputs>['render'] = (args) => ({
  template: `<ngx-seo ${NAMES.map((name) => `[${name}]="${name}"`).join(' ')} />`,
  props: Object.fromEntries(NAMES.map((name) => [name, args[name]])),
  moduleMetadata: { imports: [SeoComponent] },
});
