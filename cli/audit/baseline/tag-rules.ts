import { addressKey, publicPath } from '../../read/addresses';
import type { PageSummary } from '../page-summary';

export interface TagDifference {
  rule: 'tag-lost' | 'tag-changed';
  message: string;
}

/** The nodes that `withSchemaGraph` adds by itself. */
const GRAPH_TYPES = ['WebSite', 'WebPage', 'Organization', 'Person', 'ImageObject', 'Article'];

/** What a page's head has lost or changed. An image may have any URL: a card's changes with its text. */
export function compareTags(before: PageSummary, now: PageSummary): TagDifference[] {
  const differences: TagDifference[] = [];
  const lose = (what: string): void => {
    differences.push({ rule: 'tag-lost', message: `The page has lost ${what}.` });
  };
  const loseAny = (noun: string, missing: string[]): void => {
    if (missing.length) lose(`the ${noun}${missing.length > 1 ? 's' : ''} ${missing.join(', ')}`);
  };
  const compareText = (field: 'title' | 'description'): void => {
    const [was, is] = [textOf(before[field]), textOf(now[field])];
    if (was === is) return;
    const [from, to] = [was, is].map((text) => (text ? `"${text}"` : 'missing'));
    differences.push({
      rule: 'tag-changed',
      message: `The ${field} was ${from}, and is now ${to}.`,
    });
  };

  compareText('title');
  if (textOf(before.description) && !textOf(now.description)) lose('its description');
  else compareText('description');
  if (before.social.image && !now.social.image) lose('its social image');
  const { languages, types } = missingIn(now, before);
  loseAny('hreflang language', languages);
  loseAny('JSON-LD type', types);
  return differences;
}

/** What is compared of two releases, which may be on different hosts, by its name in a report. */
const FACTS: Record<string, (page: PageSummary) => string | undefined> = {
  title: ({ title }) => textOf(title),
  description: ({ description }) => textOf(description),
  language: ({ lang }) => lang,
  'site name': ({ siteName }) => siteName,
  'title for sharing': ({ social, title }) => ownText(social.title, title),
  'description for sharing': ({ social, description }) => ownText(social.description, description),
  'image for sharing': ({ social }) => social.image && publicPath(social.image),
  'text of the image': ({ social }) => social.imageAlt,
  'kind of card on X': ({ social }) => social.card,
};

/** What the library leaves off a hidden page. */
const HELD_BACK: typeof FACTS = {
  canonical: ({ url, canonical }) => canonical && `${addressKey(canonical) === addressKey(url)}`,
  'address for sharing': ({ social }) => social.url && addressKey(social.url),
  translations: ({ languages }) => sorted(languages),
  'structured data': ({ types }) => sorted(types),
};

/** The names of all that differs, also where no rule minds it. */
export function changesOf(before: PageSummary, now: PageSummary): string[] {
  const differing = (facts: typeof FACTS): string[] =>
    Object.keys(facts).filter((name) => facts[name](before) !== facts[name](now));
  if (!now.isHeldBack) return differing({ ...FACTS, ...HELD_BACK });
  const { languages, types } = missingIn(now, before);
  return [
    ...differing(FACTS),
    ...(languages.length ? ['translations'] : []),
    ...(types.length ? ['structured data'] : []),
  ];
}

function missingIn(now: PageSummary, before: PageSummary): Record<'languages' | 'types', string[]> {
  const showsLanguages = !now.isHeldBack || now.languages.length > 0;
  return {
    languages: showsLanguages ? without(before.languages, now.languages) : [],
    types: without(before.types, now.isHeldBack ? [...now.types, ...GRAPH_TYPES] : now.types),
  };
}

/** A social text that only follows the page's is no change of its own. */
function ownText(social: string | undefined, page: string | undefined): string {
  return textOf(social) === textOf(page) ? '' : textOf(social);
}

function sorted(names: string[]): string {
  return names
    .map((name) => name.toLowerCase())
    .sort()
    .join();
}

/** As a search result shows it. */
function textOf(text = ''): string {
  return text.replace(/\s+/g, ' ').trim().normalize();
}

function without(names: string[], others: string[]): string[] {
  const kept = new Set(others.map((name) => name.toLowerCase()));
  return names.filter((name) => !kept.has(name.toLowerCase()));
}
