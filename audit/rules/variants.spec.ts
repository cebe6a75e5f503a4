import { auditHead } from 'ngx-seo-head/audit';
import { resolveHead } from 'ngx-seo-head/core';
import { productGroupSchema, productSchema } from 'ngx-seo-head/schema';

const gaps = (...jsonLd) =>
  auditHead(resolveHead({ jsonLd }, { siteUrl: 'https://shop.example', path: '/coat/blue' }))
    .filter(({ rule }) => rule === 'schema-required')
    .map(({ severity, message }) => `${severity}: ${message.split(' to get')[0]}`);

const group = { '@id': '#coat', name: 'Coat', productGroupID: 'coat' };
const isVariantOf = { '@id': '#coat' };
const blue = { name: 'Blue coat', sku: 'coat-blue', offers: { price: 40 } };

it.each([{ isVariantOf }, { inProductGroupWithID: 'coat' }])(
  'asks nothing of a variant that gives only its URL and %j',
  (link) => {
    const [here, elsewhere] = [blue, { url: '/coat/green' }].map((variant) =>
      productSchema({ ...variant, ...link }),
    );
    expect(gaps(productGroupSchema(group), here, elsewhere)).toEqual([]);
  },
);

it('does not take a product with a URL alone for a variant', () => {
  expect(gaps({ '@type': 'Product', url: '/coat/green' })).toEqual([
    'error: Product needs name',
    'error: Product needs offers or review or aggregateRating',
  ]);
});

describe.each([
  ['in its group', (variant) => [productGroupSchema({ ...group, hasVariant: [variant] })]],
  [
    'beside its group',
    (variant) => [productGroupSchema(group), productSchema({ ...variant, isVariantOf })],
  ],
])('a variant %s', (_, nodes) => {
  it('needs a name of its own', () => {
    expect(gaps(...nodes({ ...blue, name: undefined }))).toEqual([
      'warning: Product variant needs its own name',
    ]);
  });

  it('needs an ID, which any GTIN is too', () => {
    expect(gaps(...nodes({ ...blue, sku: undefined }))).toEqual([
      'warning: Product variant needs its own ID, such as sku or gtin,',
    ]);
    expect(gaps(...nodes({ ...blue, sku: undefined, gtin14: '00012345600012' }))).toEqual([]);
  });
});
