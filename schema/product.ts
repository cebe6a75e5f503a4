import type {
  AggregateOfferLeaf,
  AggregateRatingLeaf,
  OfferLeaf,
  ProductLeaf,
  RatingLeaf,
  ReviewLeaf,
  WithContext,
} from 'schema-dts';
import { node, type OneOrMany, type Properties } from './node';

type Amount = number | string;

export type OfferInput =
  | Properties<OfferLeaf, { '@type'?: 'Offer'; price: Amount }>
  | Properties<AggregateOfferLeaf, { '@type': 'AggregateOffer'; lowPrice: Amount }>;

export type AggregateRatingInput = Properties<
  AggregateRatingLeaf,
  { '@type'?: 'AggregateRating'; ratingValue: Amount }
> &
  ({ ratingCount: number } | { reviewCount: number });

type ReviewInput = Properties<
  ReviewLeaf,
  {
    '@type'?: 'Review';
    reviewRating?: Properties<RatingLeaf, { '@type'?: 'Rating'; ratingValue: Amount }>;
  }
>;

interface Evidence {
  offers: OneOrMany<OfferInput>;
  review: OneOrMany<ReviewInput>;
  aggregateRating: AggregateRatingInput;
}

/** Google needs a name, and one of `offers`, `review` and `aggregateRating`. */
type ProductInput = Properties<ProductLeaf, { name: string } & Partial<Evidence>> &
  (Pick<Evidence, 'offers'> | Pick<Evidence, 'review'> | Pick<Evidence, 'aggregateRating'>);

export function productSchema(product: ProductInput): WithContext<ProductLeaf> {
  return node('Product', product);
}
