// Compiled by `npm run typecheck`. A line under `@ts-expect-error` that compiles is a failure.
import type { SeoFields } from 'ngx-seo-head';
import {
  articleSchema,
  breadcrumbListSchema,
  discussionForumPostingSchema,
  eventSchema,
  itemListSchema,
  jobPostingSchema,
  localBusinessSchema,
  productGroupSchema,
  productSchema,
  profilePageSchema,
  qaPageSchema,
  recipeSchema,
  softwareApplicationSchema,
  videoObjectSchema,
  webSiteSchema,
} from 'ngx-seo-head/schema';
import type { Offer, OfferShippingDetails, Person, WithContext } from 'schema-dts';

const person: WithContext<Person> = { '@context': 'https://schema.org', '@type': 'Person' };

export const accepted: SeoFields = {
  title: null,
  jsonLd: [
    person,
    articleSchema({ '@type': 'BlogPosting', datePublished: new Date(), author: person }),
    productSchema({
      name: 'Lamp',
      offers: { price: 9, availability: 'https://schema.org/InStock' },
    }),
    productSchema({ name: 'Lamp', aggregateRating: { ratingValue: 4, reviewCount: 1 } }),
    eventSchema({
      name: 'Fair',
      startDate: new Date(),
      location: { address: { postalCode: '1' } },
    }),
    localBusinessSchema({ '@type': 'Store', name: 'Shop', address: 'Main Street 1' }),
    breadcrumbListSchema([{ name: 'Blog', item: '/blog' }, { name: 'Post' }]),
  ],
};

export const refused = [
  // @ts-expect-error A product needs an offer, a review or a rating.
  productSchema({ name: 'Lamp' }),
  // @ts-expect-error An offer needs a price.
  productSchema({ name: 'Lamp', offers: { priceCurrency: 'EUR' } }),
  // @ts-expect-error A misspelt property.
  articleSchema({ headlin: 'Light' }),
  // @ts-expect-error An event's location needs an address.
  eventSchema({ name: 'Fair', startDate: '2027-01-01', location: { name: 'Hall' } }),
  // @ts-expect-error One crumb is no trail.
  breadcrumbListSchema([{ name: 'Blog', item: '/blog' }]),
  // @ts-expect-error Only the last crumb may lack an item.
  breadcrumbListSchema([{ name: 'Blog' }, { name: 'Post' }]),
  // @ts-expect-error A site needs a URL.
  webSiteSchema({ name: 'Shop' }),
  // @ts-expect-error A video needs an upload date.
  videoObjectSchema({ name: 'Tour', thumbnailUrl: '/a.png' }),
  // @ts-expect-error A business needs an address.
  localBusinessSchema({ name: 'Shop' }),
  // @ts-expect-error A recipe needs an image.
  recipeSchema({ name: 'Soup' }),
];

const name = 'Lamp';
const date = new Date();
const offers = { price: 0 };
const aggregateRating = { ratingValue: 4, ratingCount: 2 };
const author = { name };
const job = { title: name, description: name, datePosted: date, hiringOrganization: { name } };
const jobLocation = { address: { addressCountry: 'DE' } };
const shippingRate = { value: 0, currency: 'EUR' };
const shippingDestination = { addressCountry: 'DE' };
const deliveryTime = { transitTime: { minValue: 1, maxValue: 3, unitCode: 'DAY' } };
const finite = 'https://schema.org/MerchantReturnFiniteReturnWindow';
declare const typedShipping: OfferShippingDetails;
declare const typedReturns: Extract<Offer, { '@type': 'Offer' }>['hasMerchantReturnPolicy'];

export const richResults: SeoFields = {
  jsonLd: [
    productSchema({ name, offers: { priceSpecification: { price: 9 } } }),
    productSchema({ name, offers: { '@type': 'AggregateOffer', lowPrice: 9 }, review: {} }),
    productSchema({
      name,
      offers: { price: 9, shippingDetails: typedShipping, hasMerchantReturnPolicy: typedReturns },
    }),
    productGroupSchema({
      name,
      variesBy: 'https://schema.org/color',
      hasVariant: ['Sand'].map((color) => ({
        color,
        offers: {
          price: 9,
          shippingDetails: { shippingRate, shippingDestination, deliveryTime },
          hasMerchantReturnPolicy: {
            applicableCountry: 'DE',
            returnPolicyCategory: finite,
            merchantReturnDays: 30,
          },
        },
      })),
    }),
    productGroupSchema({
      name,
      hasVariant: [{ url: '/red' }, { '@id': '#blue' }, productSchema({ name, offers })],
    }),
    productSchema({ url: '/red', isVariantOf: { '@id': '#lamp' } }),
    productSchema({ '@type': 'Product', url: '/red', inProductGroupWithID: 'lamp' }),
    productGroupSchema({ name, hasVariant: [{ '@type': 'Product', url: '/red' }] }),
    productGroupSchema({ name, aggregateRating, hasVariant: [{ color: 'Red' }] }),
    eventSchema({ name, startDate: date, location: { address: 'Hall' }, offers: { url: '/buy' } }),
    softwareApplicationSchema({ '@type': 'WebApplication', name, offers, aggregateRating }),
    jobPostingSchema({
      ...job,
      jobLocation,
      baseSalary: { currency: 'EUR', value: { value: 20, unitText: 'HOUR' } },
    }),
    jobPostingSchema({
      ...job,
      jobLocationType: 'TELECOMMUTE',
      applicantLocationRequirements: { name: 'DE' },
    }),
    profilePageSchema({ mainEntity: { alternateName: 'ada' } }),
    profilePageSchema({ mainEntity: { '@type': 'Organization', name } }),
    itemListSchema({ itemListElement: ['/a', '/b'].map((url) => ({ url })) }),
    itemListSchema({
      itemListElement: [{ item: { ...recipeSchema({ name, image: '/a.png' }), name, url: '#a' } }],
    }),
    discussionForumPostingSchema({
      author,
      datePublished: date,
      url: '/thread',
      comment: [{ author, datePublished: date, text: 'Hi' }],
    }),
    qaPageSchema({ mainEntity: { name, answerCount: 0 } }),
    qaPageSchema({ mainEntity: { name, answerCount: 1, acceptedAnswer: { text: 'Yes', author } } }),
  ],
};

const sell = (offer: NonNullable<Parameters<typeof productSchema>[0]['offers']>): unknown => offer;
const ask = (question: Parameters<typeof qaPageSchema>[0]['mainEntity']): unknown => question;

export const incomplete = [
  // @ts-expect-error A product needs a name.
  productSchema({ offers }),
  // @ts-expect-error An aggregate offer needs its lowest price.
  sell({ '@type': 'AggregateOffer' }),
  // @ts-expect-error A rating needs a count.
  productSchema({ name, aggregateRating: { ratingValue: 4 } }),
  // @ts-expect-error A rating needs a value.
  productSchema({ name, aggregateRating: { ratingCount: 4 } }),
  // @ts-expect-error Shipping needs a rate.
  sell({ price: 9, shippingDetails: { shippingDestination, deliveryTime } }),
  // @ts-expect-error Shipping needs a destination.
  sell({ price: 9, shippingDetails: { shippingRate, deliveryTime } }),
  // @ts-expect-error Shipping needs a delivery time.
  sell({ price: 9, shippingDetails: { shippingRate, shippingDestination } }),
  sell({
    price: 9,
    // @ts-expect-error A return policy needs a country.
    hasMerchantReturnPolicy: { returnPolicyCategory: 'MerchantReturnNotPermitted' },
  }),
  // @ts-expect-error A return policy needs a category.
  sell({ price: 9, hasMerchantReturnPolicy: { applicableCountry: 'DE' } }),
  sell({
    price: 9,
    // @ts-expect-error A finite window needs its days.
    hasMerchantReturnPolicy: { applicableCountry: 'DE', returnPolicyCategory: finite },
  }),
  // @ts-expect-error A URL alone makes no variant.
  productSchema({ url: '/red' }),
  // @ts-expect-error A variant that is described here needs an offer, a review or a rating.
  productSchema({ name, url: '/red', isVariantOf: { '@id': '#lamp' } }),
  // @ts-expect-error A group needs a name.
  productGroupSchema({ hasVariant: [{ offers }] }),
  // @ts-expect-error A variant of an unrated group needs an offer, a review or a rating.
  productGroupSchema({ name, hasVariant: [{ color: 'Red', url: '/red' }] }),
  // @ts-expect-error An app needs a name.
  softwareApplicationSchema({ offers, aggregateRating }),
  // @ts-expect-error An app needs an offer.
  softwareApplicationSchema({ name, aggregateRating }),
  // @ts-expect-error An app needs a rating or a review.
  softwareApplicationSchema({ name, offers }),
  // @ts-expect-error A job needs a place.
  jobPostingSchema(job),
  // @ts-expect-error A job's address needs a country.
  jobPostingSchema({ ...job, jobLocation: { address: { postalCode: '1' } } }),
  // @ts-expect-error A job needs its title.
  jobPostingSchema({ ...job, jobLocation, title: undefined }),
  // @ts-expect-error A job needs its description.
  jobPostingSchema({ ...job, jobLocation, description: undefined }),
  // @ts-expect-error A job needs its date.
  jobPostingSchema({ ...job, jobLocation, datePosted: undefined }),
  // @ts-expect-error A job needs its employer.
  jobPostingSchema({ ...job, jobLocation, hiringOrganization: undefined }),
  // @ts-expect-error A profile needs a subject.
  profilePageSchema({}),
  // @ts-expect-error A profile's subject needs a name.
  profilePageSchema({ mainEntity: { description: name } }),
  // @ts-expect-error An entry needs a URL or an item.
  itemListSchema({ itemListElement: [{ name }] }),
  // @ts-expect-error A listed item needs a URL.
  itemListSchema({ itemListElement: [{ item: { '@type': 'Movie', name } }] }),
  // @ts-expect-error A post needs an author.
  discussionForumPostingSchema({ datePublished: date, text: 'Hi' }),
  // @ts-expect-error An author needs a name.
  discussionForumPostingSchema({ author: {}, datePublished: date, text: 'Hi' }),
  // @ts-expect-error A post needs a date.
  discussionForumPostingSchema({ author, text: 'Hi' }),
  // @ts-expect-error A post needs content.
  discussionForumPostingSchema({ author, datePublished: date }),
  // @ts-expect-error A question needs a name.
  ask({ answerCount: 0 }),
  // @ts-expect-error A question needs a count of answers.
  ask({ name, acceptedAnswer: { text: 'Yes' } }),
  // @ts-expect-error An answered question needs an answer.
  ask({ name, answerCount: 1 }),
  // @ts-expect-error An answer needs text.
  ask({ name, answerCount: 1, acceptedAnswer: { author } }),
];
