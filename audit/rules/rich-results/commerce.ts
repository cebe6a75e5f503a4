import { needs, type Gap } from './gap';
import type { Item } from './items';

/** All that a variant on another page says: where it is, and of which group. */
const VARIANT_LINK = ['url', 'isVariantOf', 'inProductGroupWithID'];
const PRODUCT_ID = /^(sku|gtin\d*|mpn|isbn|productID)$/;

export function* checkProduct(product: Item, label: string): Generator<Gap> {
  const { properties } = product;
  const isVariant =
    product.isHeldBy('hasVariant') ||
    product.has('isVariantOf') ||
    product.has('inProductGroupWithID');
  const isLink = product.has('url') && properties.every((name) => VARIANT_LINK.includes(name));
  if (isVariant && isLink) return;

  // Google's guidelines ask for these, to tell a variant from the others.
  const lacks = (what: string): Gap => ({
    item: product,
    text: `${label} variant needs its own ${what}`,
    severity: 'warning',
  });
  const family = [product, ...product.heldBy('hasVariant'), ...product.parts('isVariantOf')];
  if (!family.some((item) => item.has('name'))) yield* needs(product, label, 'name');
  else if (!product.has('name')) yield lacks('name');
  if (isVariant && !properties.some((name) => PRODUCT_ID.test(name))) {
    yield lacks('ID, such as sku or gtin,');
  }
  if (!family.some((item) => item.has('offers') || isJudged(item))) {
    yield* needs(product, label, 'offers or review or aggregateRating');
  }
  yield* checkOffers(product);
}

export function* checkApp(app: Item, label: string): Generator<Gap> {
  yield* needs(app, label, 'name', 'offers');
  if (!isJudged(app)) yield* needs(app, label, 'aggregateRating or review');
  yield* checkOffers(app);
}

/** A review or a rating may stand in the item, or point at it. */
function isJudged(item: Item): boolean {
  return item.has('review') || item.has('aggregateRating') || item.isHeldBy('itemReviewed');
}

export function* checkRatings(item: Item): Generator<Gap> {
  for (const rating of item.parts('aggregateRating'))
    yield* checkAggregateRating(rating, 'AggregateRating');
  const reviews = item.unchecked('review', 'review');
  for (const rating of reviews.flatMap((review) => review.parts('reviewRating'))) {
    yield* needs(rating, 'Rating', 'ratingValue');
  }
}

export function* checkAggregateRating(rating: Item, label: string): Generator<Gap> {
  yield* needs(rating, label, 'ratingValue', 'ratingCount or reviewCount');
  if (!rating.isHeldBy('aggregateRating')) yield* needs(rating, label, 'itemReviewed');
}

function* checkOffers(item: Item): Generator<Gap> {
  for (const offer of item.unchecked('offer', 'offers')) {
    yield* offer.types.has('AggregateOffer')
      ? needs(offer, 'AggregateOffer', 'lowPrice')
      : needs(offer, 'Offer', 'price or priceSpecification.price');
    for (const shipping of offer.unchecked('shipping', 'shippingDetails'))
      yield* checkShipping(shipping);
    for (const policy of offer.unchecked('returns', 'hasMerchantReturnPolicy'))
      yield* checkReturns(policy);
  }
}

function* checkShipping(shipping: Item): Generator<Gap> {
  // It may instead defer to the shipping policy of the seller.
  if (shipping.has('hasShippingService')) return;
  yield* needs(
    shipping,
    'OfferShippingDetails',
    'deliveryTime',
    'shippingDestination',
    'shippingRate',
  );
  for (const region of shipping.parts('shippingDestination')) {
    yield* needs(region, 'shippingDestination', 'addressCountry');
  }
  for (const rate of shipping.parts('shippingRate')) {
    yield* needs(rate, 'shippingRate', 'currency', 'value or maxValue');
  }
  for (const time of shipping.unchecked('delivery', 'deliveryTime')) {
    for (const step of ['handlingTime', 'transitTime']) {
      for (const days of time.parts(step))
        yield* needs(days, step, 'minValue', 'maxValue', 'unitCode');
    }
  }
}

function* checkReturns(policy: Item): Generator<Gap> {
  // An organization's policy, which an offer may refer to, can be a link alone.
  const isOrganizations = policy
    .heldBy('hasMerchantReturnPolicy')
    .some((holder) => !holder.isHeldBy('offers'));
  if (isOrganizations && policy.has('merchantReturnLink')) return;

  yield* needs(policy, 'MerchantReturnPolicy', 'applicableCountry', 'returnPolicyCategory');
  if (
    policy.get('returnPolicyCategory').some((term) => String(term).endsWith('FiniteReturnWindow'))
  ) {
    yield* needs(policy, 'MerchantReturnPolicy', 'merchantReturnDays');
  }
}
