import type { IdReference, ProductGroupLeaf, ProductLeaf, WithContext } from 'schema-dts';
import { node, type OneOf, type OneOrMany, type Properties } from './node';
import { OFFER_TYPES, type OfferInput } from './offer';
import type { Opinions } from './review';

interface Evidence extends Opinions {
  offers: OneOrMany<OfferInput>;
}

/** Google needs a name, and one of `offers`, `review` and `aggregateRating`. */
type ProductInput = Properties<ProductLeaf, { name: string } & Partial<Evidence>> & OneOf<Evidence>;

/**
 * Creates `Product` JSON-LD. Requires `name`, and one of `offers`, `review` and `aggregateRating`.
 * For a variant on another page, pass only `{ url, isVariantOf }`.
 */
export function productSchema(product: ProductInput | VariantElsewhere): WithContext<ProductLeaf> {
  return node('Product', product, OFFER_TYPES);
}

type VariantInput = Properties<ProductLeaf, { '@type'?: 'Product' } & Partial<Evidence>>;

interface Membership {
  isVariantOf: NonNullable<ProductLeaf['isVariantOf']>;
  inProductGroupWithID: string;
}

/** A link to a variant that is described elsewhere. It has only its URL or id, and its group. */
type VariantLink = (IdReference | { url: string | URL }) &
  Partial<Membership> & { '@type'?: 'Product' } & {
    [Key in Exclude<keyof ProductLeaf, '@id' | '@type' | 'url' | keyof Membership>]?: never;
  };

type VariantElsewhere = VariantLink & { url: string | URL } & OneOf<Membership>;

type GroupOf<Variant> = Properties<
  ProductGroupLeaf,
  Partial<Opinions> & {
    name: string;
    hasVariant?: OneOrMany<Variant | VariantLink | WithContext<ProductLeaf>>;
  }
>;

type ProductGroupInput =
  GroupOf<VariantInput & OneOf<Evidence>> | (GroupOf<VariantInput> & OneOf<Opinions>);

/**
 * Creates `ProductGroup` JSON-LD, for a product with variants such as sizes or colours. Give each
 * variant its own `name` and `sku`.
 */
export function productGroupSchema(group: ProductGroupInput): WithContext<ProductGroupLeaf> {
  return node('ProductGroup', group, { ...OFFER_TYPES, hasVariant: 'Product' });
}
