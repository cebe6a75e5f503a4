import { auditHead } from 'ngx-seo-head/audit';
import { readGraph } from 'ngx-seo-head/internal';
import { readItems } from './rules/rich-results/items';
import { findGaps } from './rules/rich-results/requirements';

const many = (make) => Array.from({ length: 50 }, make);
const script = (content) => [
  { type: 'script', attrs: { type: 'application/ld+json' }, content, source: 'page' },
];
const shared = { '@id': '#shared' };
const product = (offers) => ({ '@type': 'Product', name: 'Lamp', offers });

it.each([
  ['Offer needs price', product(shared), { priceCurrency: 'EUR' }],
  ['needs shippingRate', product({ price: 1, shippingDetails: shared }), { name: 'Post' }],
  ['needs applicableCountry', product({ hasMerchantReturnPolicy: shared }), { name: 'Returns' }],
  ['Rating needs ratingValue', { review: shared }, { reviewRating: { bestRating: 5 } }],
  ['Comment needs author', { '@type': 'SocialMediaPosting', comment: shared }, { text: 'Hi' }],
  ['Question needs name', { '@type': 'QAPage', mainEntity: shared }, { answerCount: 0 }],
])('checks a node once, however many refer to it: %s', (gap, holder, part) => {
  const json = [...many(() => holder), { ...shared, ...part }];
  const gaps = [...findGaps(readItems([{ json, source: 'page' }], undefined))];
  expect(gaps.filter(({ text }) => text.includes(gap))).toHaveLength(1);
});

it('keeps the end of the path to a link that is nested very deeply', () => {
  const json = `${'{"hasPart":'.repeat(5000)}{"seller":{"@id":"#shop"}}${'}'.repeat(5000)}`;
  const [{ property }] = readGraph(script(json)).dangling;
  expect(property).toMatch(/^….{1,200}$/);
  expect(property).toMatch(/hasPart\.seller$/);
});

it('gets through lists that nest deeper than the stack', () => {
  const position = `${'['.repeat(50_000)}1${']'.repeat(50_000)}`;
  const json = `{"@type":"BreadcrumbList","itemListElement":{"position":${position}}}`;
  expect(auditHead(script(json)).map(({ rule }) => rule)).toContain('schema-required');
});
