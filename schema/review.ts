import type { AggregateRatingLeaf, RatingLeaf, ReviewLeaf } from 'schema-dts';
import type { Amount, OneOrMany, Properties } from './node';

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

export interface Opinions {
  review: OneOrMany<ReviewInput>;
  aggregateRating: AggregateRatingInput;
}
