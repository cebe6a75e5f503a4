// What makes a refusal easy to act on. Every use is behind `ngDevMode` or `ngServerMode`, so a
// browser's production bundle has none of it.
import type { SeoArticle, SeoFields } from '../model/fields';
import type { Refuse } from '../model/layer';

type Name = 'siteUrl' | keyof SeoFields | `article.${keyof SeoArticle}`;

const TITLE = "'Arc lamp'";
const SENTENCE = "'A brass floor lamp.'";
const IMAGE = "'https://shop.example/lamp.png'";
const PAGE = "'https://shop.example/lamps'";
const DATE = "'2026-04-03'";

// With a `${}` in it, a bundler would keep this table.
const EXAMPLES: Record<Name, string> = {
  siteUrl: "'https://shop.example'",
  title: TITLE,
  titleTemplate: "'%s | Shop'",
  description: SENTENCE,
  keywords: "['lamps', 'brass']",
  authors: "['The editors']",
  image: IMAGE,
  imageAlt: SENTENCE,
  locale: "'en-US'",
  dir: "'rtl'",
  status: '404',
  canonicalUrl: PAGE,
  keepQuery: "['page', 'sort']",
  robots: '{ index: false, maxSnippet: 50 }',
  alternates: "{ de: 'https://shop.example/de/lampen' }",
  slugs: "{ en: 'oak-lamp', de: 'eichenleuchte' }",
  ogTitle: TITLE,
  ogDescription: SENTENCE,
  ogUrl: PAGE,
  ogImage: IMAGE,
  ogVideo: "'https://shop.example/lamp.mp4'",
  ogAudio: "'https://shop.example/talk.mp3'",
  ogType: "'article'",
  ogSiteName: "'Shop'",
  article: "{ publishedTime: '2026-04-03' }",
  'article.publishedTime': DATE,
  'article.modifiedTime': DATE,
  'article.expirationTime': DATE,
  'article.authors': "['https://shop.example/editors']",
  'article.section': "'Lighting'",
  'article.tags': "['lamps', 'brass']",
  twitterCard: "'summary'",
  twitterSite: "'@shop'",
  twitterCreator: "'@shop'",
  twitterTitle: TITLE,
  twitterDescription: SENTENCE,
  twitterImage: IMAGE,
  twitterImageAlt: SENTENCE,
  jsonLd: "{ '@type': 'WebPage', url: 'https://shop.example/lamps' }",
  meta: "[{ name: 'theme-color', content: '#fff' }]",
  link: "[{ rel: 'icon', href: '/icon.svg' }]",
  headTags: "[{ type: 'link', attrs: { rel: 'icon', href: '/icon.svg' } }]",
};

/** A value as a message shows it: its type, and its beginning. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return `"${value.slice(0, 80)}"`;
  if (value === undefined || value === null) return `${value}`;
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object') return `${typeof value} ${String(value)}`;
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (isPending(value)) return 'a Promise or Observable';
  const type = Array.isArray(value) ? 'a list' : 'object';
  try {
    let entries = 0;
    // A large value is cut anyway, so it is not walked to its end.
    const json = JSON.stringify(value, (_, entry) => (entries++ < 40 ? entry : undefined));
    return `${type} ${json.slice(0, 80)}`;
  } catch {
    return type;
  }
}

/** Whether a value is one that was not awaited. It would pass for an object with nothing in it. */
export function isPending(value: unknown): boolean {
  const { then, subscribe } = (value ?? {}) as Record<string, unknown>;
  return typeof then === 'function' || typeof subscribe === 'function';
}

/** Adds a good example to each refusal of a value. Other errors, such as those of limits, stay as they are. */
export function withExamples(refuse: Refuse): Refuse {
  return (field = '', source, cause) => {
    const message = `${(cause as Error | undefined)?.message}`;
    if (Object.hasOwn(EXAMPLES, field) && /^expected |^\S+ is not a URL/.test(message)) {
      cause = new Error(`${message}. Example: ${EXAMPLES[field as Name]}`, { cause });
    }
    refuse(field, source, cause);
  };
}
