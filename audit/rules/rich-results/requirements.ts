import { checkAggregateRating, checkApp, checkProduct, checkRatings } from './commerce';
import { checkForumPost, checkProfilePage, checkQaPage } from './community';
import { needs, reach, type Check, type Gap } from './gap';
import { Item } from './items';
import { checkBreadcrumbs, checkItemList } from './lists';
import { EVENTS, LOCAL_BUSINESSES } from './subtypes';

/** What Google requires, by the types it holds for. White space parts their names. */
const CHECKS: [types: string, check: Check][] = [
  ['Product', checkProduct],
  ['ProductGroup', (item, label) => needs(item, label, 'name')],
  ['AggregateOffer', checkLoneAggregateOffer],
  ['AggregateRating', checkAggregateRating],
  ['SoftwareApplication MobileApplication WebApplication', checkApp],
  ['WebSite', (item, label) => needs(item, label, 'name', 'url')],
  ['VideoObject', (item, label) => needs(item, label, 'name', 'thumbnailUrl', 'uploadDate')],
  ['Recipe', (item, label) => needs(item, label, 'name', 'image')],
  ['JobPosting', checkJob],
  ['ProfilePage', checkProfilePage],
  ['DiscussionForumPosting SocialMediaPosting', checkForumPost],
  ['QAPage', checkQaPage],
  ['BreadcrumbList', checkBreadcrumbs],
  ['ItemList', checkItemList],
  [EVENTS, checkEvent],
  [LOCAL_BUSINESSES, (item, label) => needs(item, label, 'name', 'address')],
];

/** Items in these count as if they stood at the top. Most others are mentions, and need nothing. */
const SUBJECTS = ['mainEntity', 'breadcrumb', 'video', 'hasVariant'];

export function* findGaps(tops: Item[]): Generator<Gap> {
  const checks = new Map(
    CHECKS.flatMap(([types, check]) =>
      types
        .trim()
        .split(/\s+/)
        .map((type) => [type, check] as const),
    ),
  );
  for (const item of reach(tops, ...SUBJECTS)) {
    for (const type of item.types) {
      const check = checks.get(type);
      if (check) yield* check(item, type);
    }
    yield* checkRatings(item);
  }
}

/** One that belongs to an item is checked with that item, whose type decides what it needs. */
function* checkLoneAggregateOffer(offer: Item, label: string): Generator<Gap> {
  if (!offer.isHeldBy('offers')) yield* needs(offer, label, 'lowPrice');
}

function* checkEvent(event: Item, label: string): Generator<Gap> {
  yield* needs(event, label, 'name', 'startDate', 'location');
  const isPlaced = event
    .get('location')
    .some((place) => place instanceof Item && (place.has('address') || place.isReference));
  if (event.has('location') && !isPlaced) {
    yield { item: event, text: `${label} needs an address in its location` };
  }
}

function* checkJob(job: Item, label: string): Generator<Gap> {
  yield* needs(job, label, 'title', 'description', 'datePosted', 'hiringOrganization');
  yield* needs(job, label, 'jobLocation or applicantLocationRequirements');
  for (const place of job.parts('jobLocation')) {
    yield* needs(place, `${label} jobLocation`, 'address.addressCountry');
  }
}
