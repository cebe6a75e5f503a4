import type { AggregateOfferLeaf, OfferLeaf, UnitPriceSpecificationLeaf } from 'schema-dts';
import type { Amount, Loose, NestedTypes, OneOrMany, Properties } from './node';
import type { ReturnPolicyInput, ShippingDetailsInput } from './shipping-and-returns';

/** A part that names its own `@type` is taken as `schema-dts` types it. */
interface Terms {
  shippingDetails?: OneOrMany<ShippingDetailsInput> | Loose<OfferLeaf['shippingDetails']>;
  hasMerchantReturnPolicy?:
    OneOrMany<ReturnPolicyInput> | Loose<OfferLeaf['hasMerchantReturnPolicy']>;
}

type PriceInput = Properties<
  UnitPriceSpecificationLeaf,
  { '@type'?: 'PriceSpecification' | 'UnitPriceSpecification'; price: Amount }
>;

export type OfferInput =
  | Properties<OfferLeaf, Terms & { '@type'?: 'Offer'; price: Amount }>
  | Properties<OfferLeaf, Terms & { '@type'?: 'Offer'; priceSpecification: OneOrMany<PriceInput> }>
  | Properties<AggregateOfferLeaf, Terms & { '@type': 'AggregateOffer'; lowPrice: Amount }>;

/** For an event's tickets, whose price Google only recommends. */
export type UnpricedOfferInput = Properties<OfferLeaf, { '@type'?: 'Offer' }>;

export const OFFER_TYPES: NestedTypes = {
  deliveryTime: 'ShippingDeliveryTime',
  handlingTime: 'QuantitativeValue',
  hasMerchantReturnPolicy: 'MerchantReturnPolicy',
  priceSpecification: 'UnitPriceSpecification',
  returnShippingFeesAmount: 'MonetaryAmount',
  shippingDestination: 'DefinedRegion',
  shippingDetails: 'OfferShippingDetails',
  shippingRate: 'MonetaryAmount',
  transitTime: 'QuantitativeValue',
};
