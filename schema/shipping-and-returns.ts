import type {
  DefinedRegionLeaf,
  MerchantReturnPolicyLeaf,
  MonetaryAmountLeaf,
  OfferShippingDetailsLeaf,
  QuantitativeValueLeaf,
  ShippingDeliveryTimeLeaf,
} from 'schema-dts';
import type { Amount, OneOf, OneOrMany, Properties } from './node';

type MoneyInput = Properties<MonetaryAmountLeaf, { '@type'?: 'MonetaryAmount'; currency: string }> &
  OneOf<{ value: Amount; maxValue: number }>;

type DaysInput = Properties<
  QuantitativeValueLeaf,
  { '@type'?: 'QuantitativeValue'; minValue: number; maxValue: number; unitCode: string }
>;

export type ShippingDetailsInput = Properties<
  OfferShippingDetailsLeaf,
  {
    shippingRate: MoneyInput;
    shippingDestination: OneOrMany<
      Properties<DefinedRegionLeaf, { '@type'?: 'DefinedRegion'; addressCountry: string }>
    >;
    deliveryTime: Properties<
      ShippingDeliveryTimeLeaf,
      { '@type'?: 'ShippingDeliveryTime'; handlingTime?: DaysInput; transitTime?: DaysInput }
    >;
  }
>;

type Term<Name extends string> = Name | `https://schema.org/${Name}`;

type ReturnWindow =
  | { returnPolicyCategory: Term<'MerchantReturnFiniteReturnWindow'>; merchantReturnDays: number }
  | { returnPolicyCategory: Term<'MerchantReturnNotPermitted' | 'MerchantReturnUnlimitedWindow'> };

export type ReturnPolicyInput = Properties<
  MerchantReturnPolicyLeaf,
  { applicableCountry: OneOrMany<string>; returnShippingFeesAmount?: MoneyInput }
> &
  ReturnWindow;
