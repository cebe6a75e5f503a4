import type {
  Event,
  EventLeaf,
  LocalBusiness,
  LocalBusinessLeaf,
  Place,
  PlaceLeaf,
  PostalAddressLeaf,
  WithContext,
} from 'schema-dts';
import { node, type OneOrMany, type Properties, type Subtype } from './node';
import { OFFER_TYPES, type OfferInput, type UnpricedOfferInput } from './offer';
import type { AggregateRatingInput } from './review';

type AddressInput = string | Properties<PostalAddressLeaf, { '@type'?: 'PostalAddress' }>;

type EventInput = Properties<
  EventLeaf,
  Subtype<Event> & {
    name: string;
    startDate: string | Date;
    location: Properties<PlaceLeaf, Subtype<Place> & { address: AddressInput }>;
    offers?: OneOrMany<OfferInput | UnpricedOfferInput>;
  }
>;

/** Creates `Event` JSON-LD. Set `@type` for a subtype such as `MusicEvent`. */
export function eventSchema(event: EventInput): WithContext<Event> {
  return node('Event', event, OFFER_TYPES);
}

type LocalBusinessInput = Properties<
  LocalBusinessLeaf,
  Subtype<LocalBusiness> & {
    name: string;
    address: AddressInput;
    aggregateRating?: AggregateRatingInput;
  }
>;

/** Creates `LocalBusiness` JSON-LD. Set `@type` for a subtype such as `Restaurant`. */
export function localBusinessSchema(
  business: LocalBusinessInput,
): WithContext<Exclude<LocalBusiness, string>> {
  return node('LocalBusiness', business);
}
