import { auditHead } from 'ngx-seo-head/audit';
import { resolveHead } from 'ngx-seo-head/core';
import * as schema from 'ngx-seo-head/schema';

const siteUrl = 'https://shop.example';
const findings = (tags) =>
  auditHead(tags, { url: `${siteUrl}/lamp` }).filter(({ rule }) => rule === 'schema-required');
const script = (json, source = 'page') => ({
  type: 'script' as const,
  attrs: { type: 'application/ld+json' },
  content: JSON.stringify(json),
  source,
});
const gaps = (...nodes) =>
  findings(nodes.map((node) => script(node))).map(({ message }) => message.split(' to get')[0]);

const name = 'Lamp';
const date = '2027-01-01';
const offers = { price: 0 };
const aggregateRating = { ratingValue: 4, ratingCount: 2 };
const post = { author: { name }, datePublished: date, text: 'Hello' };
const job = {
  title: 'Fitter',
  description: 'Fit lamps',
  datePosted: date,
  hiringOrganization: name,
};
const shippingDetails = {
  shippingRate: { value: 0, currency: 'EUR' },
  shippingDestination: { addressCountry: 'DE' },
  deliveryTime: { transitTime: { minValue: 1, maxValue: 3, unitCode: 'DAY' } },
};
const hasMerchantReturnPolicy = {
  applicableCountry: 'DE',
  returnPolicyCategory: 'https://schema.org/MerchantReturnFiniteReturnWindow',
  merchantReturnDays: 30,
};

/** Each helper's least input. All of it is required, but for the keys listed after it. */
const MINIMAL: [helper: string, input: object, optional?: string[]][] = [
  ['articleSchema', {}],
  ['organizationSchema', {}],
  ['webSiteSchema', { name, url: '/' }],
  ['videoObjectSchema', { name, thumbnailUrl: '/a.png', uploadDate: date }],
  ['recipeSchema', { name, image: '/a.png' }],
  ['eventSchema', { name, startDate: date, location: { address: 'Hall' } }],
  [
    'eventSchema',
    { '@type': 'ComedyEvent', name, startDate: date, location: { address: 'Hall' } },
    ['@type'],
  ],
  ['localBusinessSchema', { name, address: 'Street' }],
  ['localBusinessSchema', { '@type': 'Dentist', name, address: 'Street' }, ['@type']],
  ['breadcrumbListSchema', [{ name, item: '/' }, { name }]],
  ['productSchema', { name, offers }],
  ['productSchema', { name, offers: { priceSpecification: { price: 9 } } }],
  ['productSchema', { name, offers: { '@type': 'AggregateOffer', lowPrice: 9 } }],
  ['productSchema', { name, aggregateRating }],
  ['productSchema', { name, review: { reviewRating: { ratingValue: 4 } } }, ['reviewRating']],
  [
    'productSchema',
    { name, offers: { price: 9, shippingDetails, hasMerchantReturnPolicy } },
    ['shippingDetails', 'transitTime', 'hasMerchantReturnPolicy'],
  ],
  ['productGroupSchema', { name, hasVariant: [{ name, sku: 'red', offers }] }, ['hasVariant']],
  ['softwareApplicationSchema', { name, offers, aggregateRating }],
  ['jobPostingSchema', { ...job, jobLocation: { address: { addressCountry: 'DE' } } }],
  ['jobPostingSchema', { ...job, applicantLocationRequirements: { name: 'DE' } }, ['name']],
  ['profilePageSchema', { mainEntity: { name } }],
  ['profilePageSchema', { mainEntity: { alternateName: 'ada' } }],
  ['itemListSchema', { itemListElement: [{ url: '/a' }, { url: '/b' }] }],
  [
    'itemListSchema',
    { itemListElement: [{ item: { '@type': 'Movie', name, url: '#a' } }] },
    ['@type'],
  ],
  ['discussionForumPostingSchema', { ...post, comment: { ...post, comment: post } }, ['comment']],
  ['discussionForumPostingSchema', { author: { name }, datePublished: date, url: '/thread' }],
  ['qaPageSchema', { mainEntity: { name, answerCount: 0 } }],
  [
    'qaPageSchema',
    {
      mainEntity: {
        name,
        answerCount: 1,
        acceptedAnswer: { text: 'Yes', comment: { text: 'No' } },
      },
    },
    ['comment'],
  ],
];

/** Copies of a value, each with one property left out, at any depth. */
function* withoutOne(value): Generator<[string, unknown]> {
  if (typeof value !== 'object') return;
  const isList = Array.isArray(value);
  for (const [key, entry] of Object.entries(value)) {
    if (!isList) yield [key, { ...value, [key]: undefined }];
    for (const [removed, rest] of withoutOne(entry)) {
      yield [removed, Object.assign(isList ? [] : {}, value, { [key]: rest })];
    }
  }
}

it('has a least input for every helper', () => {
  expect(new Set(MINIMAL.map(([helper]) => helper))).toEqual(new Set(Object.keys(schema)));
});

it.each(MINIMAL.map(([helper, input, optional = []]) => ({ helper, input, optional })))(
  'passes the least input of $helper, and reports each required property taken from it (%#)',
  ({ helper, input, optional }) => {
    const passes = (given) =>
      !findings(resolveHead({ jsonLd: schema[helper](given) }, { siteUrl })).length;
    expect(passes(input)).toBe(true);
    for (const [key, rest] of withoutOne(input)) {
      expect({ key, passes: passes(rest) }).toEqual({ key, passes: optional.includes(key) });
    }
  },
);

it('reports an empty aggregate offer or rating', () => {
  const product = { '@type': 'Product', name };
  expect(gaps({ ...product, offers: { '@type': 'AggregateOffer' } })).toEqual([
    'AggregateOffer needs lowPrice',
  ]);
  expect(gaps({ ...product, aggregateRating: { '@type': 'AggregateRating' } })).toEqual([
    'AggregateRating needs ratingValue',
    'AggregateRating needs ratingCount or reviewCount',
  ]);
});

it('lets a variant take from its group, whichever points at the other', () => {
  const group = { '@type': 'ProductGroup', '@id': '#group', name, aggregateRating };
  const variant = { '@type': 'Product', '@id': '#red', name: 'Red lamp', sku: 'red' };
  expect(gaps(variant)).toEqual(['Product needs offers or review or aggregateRating']);
  expect(gaps({ ...group, hasVariant: { '@id': '#red' } }, variant)).toEqual([]);
  expect(gaps(group, { ...variant, isVariantOf: { '@id': '#group' } })).toEqual([]);
});

it('asks nothing of a mention, a variant on another page, a ticket or an FAQ', () => {
  expect(
    gaps(
      { '@type': 'Article', about: { '@type': 'Product' }, comment: { '@type': 'Comment' } },
      { '@type': 'ProductGroup', name, hasVariant: { '@type': 'Product', url: '/red' } },
      schema.eventSchema({
        name,
        startDate: date,
        location: { address: 'Hall' },
        offers: { url: '/buy' },
      }),
      { '@type': 'FAQPage', mainEntity: { '@type': 'Question', name } },
    ),
  ).toEqual([]);
});

it('reads nodes with one id as one item, across scripts and spellings of the id', () => {
  expect(
    gaps(
      { '@type': 'Product', '@id': '#lamp', name },
      { '@graph': [{ '@id': `${siteUrl}/lamp#lamp`, offers }] },
    ),
  ).toEqual([]);
});

it('keeps blank nodes of different scripts apart', () => {
  expect(gaps({ '@type': 'Product', '@id': '_:a', name }, { '@id': '_:a', offers })).toHaveLength(
    1,
  );
});

it('follows a reference, and names the source of the node that falls short', () => {
  expect(
    findings([
      script({ '@type': 'Product', name, offers: { '@id': '#offer' } }),
      script({ '@type': 'Offer', '@id': '#offer', priceCurrency: 'EUR' }, 'prices'),
    ]),
  ).toMatchObject([{ message: expect.stringContaining('Offer needs price'), source: 'prices' }]);
});

it('lets an offer refer to an organization’s return policy that is only a link', () => {
  const policy = { '@id': '#returns', merchantReturnLink: '/returns' };
  expect(
    gaps(
      { '@type': 'OnlineStore', hasMerchantReturnPolicy: policy },
      schema.productSchema({
        name,
        offers: { price: 9, hasMerchantReturnPolicy: { '@id': '#returns' } },
      }),
    ),
  ).toEqual([]);
});

it('gets through cycles of references and values that are not nodes', () => {
  const loop = { '@id': '#a', '@type': 'DiscussionForumPosting', ...post };
  expect(gaps({ ...loop, comment: { '@id': '#a' }, mainEntity: { '@id': '#a' } })).toEqual([]);
  expect(gaps(null, 1, [[]], { '@type': {}, '@id': 1, '@graph': 'a' })).toEqual([]);
});

it('names the source that gave a node of a joint graph', () => {
  const graph = script(
    { '@graph': [{ '@type': 'WebPage' }, { '@type': 'Recipe', name }] },
    'graph',
  );
  const nodeSources = [['graph'], ['route', 'graph']];
  expect(findings([{ ...graph, nodeSources }])).toMatchObject([{ source: 'route' }]);
});
