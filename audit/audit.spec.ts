import { auditHead, auditPages } from 'ngx-seo-head/audit';
import { resolveHead } from 'ngx-seo-head/core';

const siteUrl = 'https://shop.example';
const good = {
  title: 'Arc floor lamp',
  description: 'A brass floor lamp with a linen shade.',
  image: '/card.png',
};
const audit = (fields, options = {}) =>
  auditHead(resolveHead({ ...good, ...fields }, { siteUrl, path: '/lamp', ...options }));
const rules = (...args) => audit(...args).map(({ rule }) => rule);
const ld = (type, properties) => ({ jsonLd: { '@type': type, ...properties } });
const script = (content) => ({
  headTags: [{ type: 'script', attrs: { type: 'application/ld+json' }, content }],
});
const crumb = (position, item?) => ({ position, name: 'Crumb', item });

it.each([
  ['title-missing', { title: false }, {}],
  [
    'title-length',
    { title: 'The brass floor lamp with a linen shade that lights your whole reading corner' },
    { title: 'The brass floor lamp with a linen shade for your corner' },
  ],
  ['title-length', { title: '灯'.repeat(31) }, { title: '灯'.repeat(30) }],
  ['title-length', { title: 'W'.repeat(40) }, { title: 'il'.repeat(40) }],
  ['description-missing', { description: ' ' }, {}],
  [
    'description-length',
    { description: 'A lamp for reading. '.repeat(10) },
    { description: 'A lamp for reading. '.repeat(8) },
  ],
  ['url-relative', { meta: [{ property: 'og:video', content: '/a.mp4' }] }, { ogVideo: '/a.mp4' }],
  ['canonical-conflict', { ogUrl: '/other' }, { ogUrl: '/lamp' }],
  [
    'canonical-conflict',
    { robots: 'noindex', canonicalUrl: '/other' },
    { robots: 'noindex', canonicalUrl: '/lamp' },
  ],
  [
    'canonical-conflict',
    { link: [{ rel: 'canonical', href: `${siteUrl}/lamp#top` }] },
    { canonicalUrl: '/lamp#top' },
  ],
  [
    'robots-invalid',
    { robots: 'no-index' },
    { robots: 'NoFollow, max-snippet:-1, max-image-preview:large' },
  ],
  ['robots-invalid', { robots: 'follow, nofollow' }, { robots: { index: true, follow: false } }],
  [
    'robots-invalid',
    { robots: 'unavailable_after: soon' },
    { robots: 'unavailable_after: Friday, 25 Nov 2030 15:00:00 GMT, nofollow' },
  ],
  [
    'hreflang-code',
    { alternates: { 'en-UK': '/lamp' } },
    { alternates: { 'en-GB': '/lamp', 'zh-Hant-TW': '/zh', 'x-default': '/' } },
  ],
  ['hreflang-code', { alternates: { 'es-419': '/lamp' } }, { alternates: { es: '/lamp' } }],
  ['hreflang-code', { alternates: { jp: '/lamp' } }, { alternates: { ja: '/lamp' } }],
  [
    'hreflang-no-self',
    { alternates: { de: '/de/lamp' } },
    { alternates: { de: '/de/lamp', en: '/lamp' } },
  ],
  ['image-missing', { image: null }, {}],
  ['image-unsupported', { image: '/card.SVG?v=2' }, { image: '/svg/card.png?from=a.svg' }],
  ['twitter-card-invalid', { twitterCard: 'large' }, { twitterCard: 'summary' }],
  ['json-ld-invalid', script('{"a":1,}'), script('{"a":1}')],
  [
    'schema-required',
    ld('Product', { name: 'Lamp' }),
    ld('Product', { name: 'Lamp', offers: { '@type': 'Offer', price: 0 } }),
  ],
  [
    'schema-required',
    ld('Product', { name: 'Lamp', offers: [{ '@type': 'Offer' }] }),
    ld('Review', { itemReviewed: { '@type': 'Product' } }),
  ],
  [
    'schema-required',
    ld('BreadcrumbList', { itemListElement: [crumb(1), crumb(2)] }),
    ld('BreadcrumbList', { itemListElement: [crumb(1, '/'), crumb(2)] }),
  ],
  [
    'schema-required',
    ld('Event', { name: 'Fair', startDate: '2027', location: 'Hall' }),
    ld('Event', { name: 'Fair', startDate: '2027', location: { address: 'Hall' } }),
  ],
  [
    'schema-required',
    { jsonLd: { '@graph': [{ '@type': ['Thing', 'Recipe'], name: 'Soup' }] } },
    { jsonLd: { '@graph': [{ '@type': 'Article' }] } },
  ],
  ['text-markup', { description: '<p>Oak&nbsp;lamp</p>' }, { description: 'Oak & ash' }],
  ['field-unknown', { titel: 'Lamp' }, {}],
])('%s trips on %j and not on %j', (rule, bad, fine) => {
  expect(rules(bad)).toEqual([rule]);
  expect(rules(fine)).toEqual([]);
});

it('tells of relative URLs where there is no siteUrl', () => {
  expect(audit({}, { siteUrl: undefined })).toEqual([
    {
      rule: 'url-relative',
      severity: 'error',
      source: 'fields',
      message: expect.stringMatching(/"\/card.png".*siteUrl/),
    },
  ]);
});

it('tells when page 2 points at page 1', () => {
  const check = (keepQuery) =>
    auditHead(resolveHead(good, { siteUrl, path: '/list?page=2', keepQuery }), {
      url: `${siteUrl}/list?page=2`,
    });
  expect([check([]).map(({ rule }) => rule), check(['page'])]).toEqual([
    ['canonical-conflict'],
    [],
  ]);
});

it('spares a noindex page the rules about snippets', () => {
  expect(
    rules({ robots: 'none', title: 'W'.repeat(90), description: false, image: false }),
  ).toEqual([]);
});

it.each([
  [{ descripton: 'x' }, 'Did you mean `description`?'],
  [{ canonical: '/' }, 'Did you mean `canonicalUrl`?'],
  [{ 'og:title': 'x' }, 'Did you mean `ogTitle`?'],
  [{ article: { tag: 'x' } }, 'Did you mean `tags`?'],
  [{ banana: 1 }, 'Remove it'],
])('advises on the unknown field in %j', (fields, advice) => {
  expect(audit(fields)).toEqual([
    expect.objectContaining({ message: expect.stringContaining(advice), source: 'fields' }),
  ]);
});

describe('across pages', () => {
  const page = (path, fields = {}) => ({
    url: path,
    tags: resolveHead({ ...good, ...fields }, { siteUrl, path }),
  });
  const found = (...pages) => auditPages(pages).map(({ rule, url }) => `${rule} ${url}`);

  it('finds a title or a description that an earlier page has', () => {
    expect(found(page('/a'), page('/b', { title: 'B' }), page('/c', { description: 'C' }))).toEqual(
      ['description-duplicate /b', 'title-duplicate /c'],
    );
  });

  it.each([{ robots: 'noindex' }, { canonicalUrl: '/a' }, { alternates: { 'en-GB': '/a' } }])(
    'sees no rival in a page with %j',
    (fields) => {
      expect(found(page('/a'), page('/b', fields))).toEqual([]);
    },
  );
});
