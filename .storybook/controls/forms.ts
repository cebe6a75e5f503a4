import type { SeoArticle, SeoMedia, SeoRobots } from 'ngx-seo-head';
import { readRawTag } from '../../core/read/raw-tag';
import type { Control, Controls, Form, Values } from './control';
import { ROBOTS_SPELLING } from './robots-spelling';

export const NUMBER: Form = { kind: 'number', label: 'Number' };
export const YES_OR_NO: Form = { kind: 'choice', label: 'Boolean', values: [true, false] };
const FALSE: Form = { kind: 'false', label: 'false' };
const DATE: Form = { kind: 'date', label: 'Date', example: '2026-03-04 or 2026-03-04T09:30Z' };
export const ADDRESS: Form = { kind: 'address', label: 'Path', example: '/lamps?page=2' };
export const PASTED: Form = { kind: 'json', label: 'Pasted JSON' };

export function text(example = '', label = 'Text'): Form {
  return { kind: 'text', label, example };
}

export function url(example: string): Form {
  return text(example, 'URL');
}

export function choice(...values: string[]): Form {
  return { kind: 'choice', label: 'Choice', values };
}

export function list(...forms: Form[]): Form {
  return { kind: 'list', label: 'List', entry: { forms } };
}

export function oneOrMany(...forms: Form[]): Form[] {
  return [...forms, list(...forms)];
}

export function object(properties: Controls, required?: string): Form {
  return { kind: 'object', label: 'Object', properties, required };
}

export function map(names: string[], ...forms: Form[]): Form {
  return { kind: 'map', label: 'Object', names, entry: { forms } };
}

export function control(help: string, ...forms: Form[]): Control {
  return { help, forms };
}

/** A control whose value can also be `false`, which removes the tag. */
export function field(help: string, ...forms: Form[]): Control {
  return control(help, ...forms, FALSE);
}

export function media(example: string, type: string): Form[] {
  const details: Record<keyof SeoMedia, Control> = {
    url: control("The file's URL.", url(example)),
    width: control('In pixels.', NUMBER),
    height: control('In pixels.', NUMBER),
    alt: control('What it shows, for those who cannot see it.', text()),
    type: control('The media type.', text(type)),
  };
  return oneOrMany(url(example), object(details, 'url'));
}

export function attributes(...names: string[]): Form {
  return map(names, text(), YES_OR_NO);
}

/** A list of elements. With a `type`, each entry is the attributes of one. */
export function tags(entry: Form, type?: string): Form {
  const refusalOf = (value: unknown): string | undefined => {
    const tag = type ? { type, attrs: value } : (value as Values);
    try {
      if (readRawTag(tag)) return undefined;
    } catch {
      // The library refuses it by itself, with a finding.
      return undefined;
    }
    return `Give this tag its \`${/link/i.test(String(tag['type'])) ? 'href' : 'content'}\`.`;
  };
  return { kind: 'list', label: 'List', entry: { forms: [entry], refusalOf } };
}

const ROBOTS_RULES: Record<keyof SeoRobots, Control> = {
  index: control('`false` keeps the page out of search results.', YES_OR_NO),
  follow: control("`false` asks crawlers not to follow the page's links.", YES_OR_NO),
  noarchive: control('Shows no cached copy.', YES_OR_NO),
  nosnippet: control('Shows no text snippet or video preview.', YES_OR_NO),
  noimageindex: control("Keeps the page's images out of the index.", YES_OR_NO),
  notranslate: control('Offers no translation.', YES_OR_NO),
  indexifembedded: control('Indexes a `noindex` page where another embeds it.', YES_OR_NO),
  maxSnippet: field('The longest snippet, in characters. `-1` means no limit.', NUMBER),
  maxImagePreview: field('The largest image preview.', choice('none', 'standard', 'large')),
  maxVideoPreview: field('The longest video preview, in seconds. `-1` means no limit.', NUMBER),
  unavailableAfter: field('Removes the page from search results after this date.', DATE),
};

export const ROBOTS: Form = {
  kind: 'object',
  label: 'Object',
  properties: ROBOTS_RULES,
  spelling: ROBOTS_SPELLING,
};

export const ARTICLE = object({
  publishedTime: field('When it was first published.', DATE),
  modifiedTime: field('When it was last changed.', DATE),
  expirationTime: field('When it becomes out of date.', DATE),
  authors: field("The URL of each author's profile.", ...oneOrMany(url('/people/mara'))),
  section: field('The section of the site.', text('Journal')),
  tags: field('Its topics.', ...oneOrMany(text('brass'))),
} satisfies Record<keyof SeoArticle, Control>);

const jsonForms: Form[] = [text(), NUMBER, YES_OR_NO];
const jsonValue: Control = { forms: jsonForms };

/** A JSON-LD node. Its values can be nodes and lists in turn. */
export const NODE: Form = {
  kind: 'map',
  label: 'Object',
  names: ['@type', '@id', 'name', 'description', 'image', 'url', 'author', 'offers'],
  entry: jsonValue,
};
jsonForms.push(NODE, { kind: 'list', label: 'List', entry: jsonValue });
