import { halfOf, startApp } from '../../../test/support/app';
import { CSP_NONCE } from '@angular/core';
import fc from 'fast-check';
import { provideSeo, trustTag } from 'ngx-seo-head';
import { renderHead } from 'ngx-seo-head/core';
import { parseHead } from '../../../test/support/parse-head';

const pieces = [
  '</script>',
  '</title>',
  '</style>',
  '<!--',
  '<script>',
  '-->',
  '&amp;',
  '&',
  '"',
  "'",
  '<',
  '>',
  '\\',
  '$&',
  '%s',
  '%',
  '\r\n',
  '\t',
  '\0',
  '\u00a0',
  '\u2028',
  ' ',
  '💡',
  'שלום',
  '灯',
  'a',
  'b',
];
const text = fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((parts) => parts.join(''));
const field = (value) => fc.oneof({ arbitrary: value, weight: 6 }, fc.constantFrom(null, false));
const few = (entry) => fc.array(entry, { maxLength: 3 });
const url = text.map((path) => `/p${path}`);
const image = fc.oneof(
  url,
  fc.record({ url, width: fc.nat(), alt: text }, { requiredKeys: ['url'] }),
);
const trusted = (type, wrap) => text.map((content) => trustTag({ type, content: wrap(content) }));

const fields = fc.record(
  {
    title: field(text),
    titleTemplate: text.map((suffix) => `%s${suffix}`),
    description: field(text),
    keywords: field(few(text)),
    authors: field(few(text)),
    image: field(few(image)),
    imageAlt: field(text),
    canonicalUrl: field(url),
    robots: field(fc.oneof(text, fc.record({ index: fc.boolean() }))),
    alternates: field(fc.dictionary(fc.constantFrom('en', 'de_AT', 'x-default'), field(url))),
    ogTitle: field(text),
    twitterSite: field(text),
    article: field(fc.record({ section: text, tags: few(text) })),
    jsonLd: field(few(fc.record({ '@id': text, name: text }, { requiredKeys: [] }))),
    meta: few(
      fc.record({
        name: fc.oneof(text, fc.constantFrom('description', 'og:image:width')),
        content: field(text),
      }),
    ),
    link: few(
      fc.record({ rel: fc.constantFrom('icon', 'canonical', 'alternate'), href: url, title: text }),
    ),
    headTags: few(
      fc.oneof(
        fc.record({ type: fc.constant('title'), content: text }),
        text.map((value) => ({
          type: 'script',
          tagId: 'data',
          attrs: { type: 'application/json' },
          content: JSON.stringify(value),
        })),
        trusted('script', (content) => `void ${JSON.stringify(content)}`),
        trusted('style', (content) => `/*${content}*/`),
      ),
    ),
  },
  { requiredKeys: [] },
);

it('writes the same head to the DOM, whatever was there before, as renderHead writes as text', async () => {
  const siteUrl = 'https://shop.example';
  const app = await startApp({
    providers: [provideSeo({ siteUrl }), { provide: CSP_NONCE, useValue: 'n0nce' }],
  });
  fc.assert(
    fc.property(fields, (page) => {
      app.seo.applyRouteMeta(page);
      const html = renderHead(page, { siteUrl, nonce: 'n0nce' });
      // The app's index.html begins with its charset and base.
      expect(app.head().tags.slice(2)).toEqual(parseHead(html).tags);
    }),
    halfOf({ seed: 20261221, numRuns: 500 }),
  );
  expect(app.errors).toEqual([]);
});
