import type { SoftwareApplication, SoftwareApplicationLeaf, WithContext } from 'schema-dts';
import { node, type OneOf, type OneOrMany, type Properties } from './node';
import { OFFER_TYPES, type OfferInput } from './offer';
import type { Opinions } from './review';

type AppType = 'SoftwareApplication' | 'MobileApplication' | 'WebApplication';

type SoftwareApplicationInput = Properties<
  SoftwareApplicationLeaf,
  Partial<Opinions> & {
    /** Google shows a `VideoGame` only if it has one of the other types too. */
    '@type'?: AppType | readonly ['VideoGame', AppType];
    name: string;
    /** A free app has an offer with `price: 0`. */
    offers: OneOrMany<OfferInput>;
  }
> &
  OneOf<Opinions>;

/** Creates `SoftwareApplication` JSON-LD. Requires `review` or `aggregateRating`. */
export function softwareApplicationSchema(
  app: SoftwareApplicationInput,
): WithContext<SoftwareApplication> {
  return node('SoftwareApplication', app, OFFER_TYPES);
}
