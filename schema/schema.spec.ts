import { resolveHead } from 'ngx-seo-head/core';
import * as schema from 'ngx-seo-head/schema';

const siteUrl = 'https://shop.example';
const written = (jsonLd) => JSON.parse(resolveHead({ jsonLd }, { siteUrl }).at(-1).content);

it('types a product’s offers and ratings, writes dates as ISO 8601 and URLs as absolute', () => {
  const product = schema.productSchema({
    name: 'Lamp',
    description: null,
    image: ['/a.png', new URL('https://cdn.example/b.png')],
    offers: [{ price: 9, url: '/lamp', priceValidUntil: new Date(0) }],
    aggregateRating: { ratingValue: 4, ratingCount: 2 },
    review: { reviewRating: { ratingValue: 5 } },
  });
  expect(written(product)).toEqual({
    '@context': 'https://schema.org',
    '@type': 'Product',
    name: 'Lamp',
    image: [`${siteUrl}/a.png`, 'https://cdn.example/b.png'],
    offers: [
      {
        '@type': 'Offer',
        price: 9,
        url: `${siteUrl}/lamp`,
        priceValidUntil: '1970-01-01T00:00:00.000Z',
      },
    ],
    aggregateRating: { '@type': 'AggregateRating', ratingValue: 4, ratingCount: 2 },
    review: { '@type': 'Review', reviewRating: { '@type': 'Rating', ratingValue: 5 } },
  });
});

it('numbers breadcrumbs', () => {
  expect(
    written(schema.breadcrumbListSchema([{ name: 'Blog', item: '/blog' }, { name: 'Post' }]))
      .itemListElement,
  ).toEqual([
    { '@type': 'ListItem', position: 1, name: 'Blog', item: `${siteUrl}/blog` },
    { '@type': 'ListItem', position: 2, name: 'Post' },
  ]);
});

it.each([
  ['Article', schema.articleSchema],
  ['Event', schema.eventSchema],
  ['LocalBusiness', schema.localBusinessSchema],
  ['Organization', schema.organizationSchema],
  ['Recipe', schema.recipeSchema],
  ['VideoObject', schema.videoObjectSchema],
  ['WebSite', schema.webSiteSchema],
])('gives the type %s, unless a more exact one is named', (type, helper) => {
  expect(helper({ name: 'A' })['@type']).toBe(type);
  expect(helper({ '@type': 'Exact' })['@type']).toBe('Exact');
});

it('leaves a cycle for the head to refuse', () => {
  const author = {};
  author.knows = author;
  expect(() => written(schema.articleSchema({ author }))).toThrow(/jsonLd from fields: cyclic/);
});

it('types a group’s variants with their shipping and returns, but not a link to one', () => {
  const { hasVariant } = schema.productGroupSchema({
    name: 'Lamp',
    hasVariant: [
      {
        offers: {
          price: 9,
          shippingDetails: {
            shippingRate: { value: 0, currency: 'EUR' },
            shippingDestination: { addressCountry: 'DE' },
            deliveryTime: { transitTime: { minValue: 1, maxValue: 3, unitCode: 'DAY' } },
          },
          hasMerchantReturnPolicy: {
            applicableCountry: 'DE',
            returnPolicyCategory: 'MerchantReturnNotPermitted',
          },
        },
      },
      { url: '/red' },
    ],
  });
  expect(JSON.stringify(hasVariant).match(/(?<="@type":")\w+/g)).toEqual([
    'Product',
    'Offer',
    'OfferShippingDetails',
    'MonetaryAmount',
    'DefinedRegion',
    'ShippingDeliveryTime',
    'QuantitativeValue',
    'MerchantReturnPolicy',
  ]);
});

it('numbers a list’s entries, unless they have a position', () => {
  const list = schema.itemListSchema({
    itemListElement: [{ url: '/a' }, { url: '/b', position: 12 }],
  });
  expect(written(list).itemListElement).toEqual([
    { '@type': 'ListItem', position: 1, url: `${siteUrl}/a` },
    { '@type': 'ListItem', position: 12, url: `${siteUrl}/b` },
  ]);
});
