import { rankOf, Tier, type Origin } from 'ngx-seo-head/internal';
import type { Place } from './page';
import { Voice } from './voice';

/** A component, directive or service that gives fields. They count while it lives and is shown. */
export class Owner {
  readonly voice = new Voice();
  /** Its rank follows from the page, and is set each time the sources are ranked. */
  readonly origin: Origin;
  isImportant = false;
  /** Its changes are written in change detection, together with those of all others. */
  isBatched: boolean;
  /** It gives what the router's own state holds, and that is not counted twice. */
  repeatsRoute = false;
  isDestroyed = false;

  constructor(
    readonly kind: 'binding' | 'calls' | 'route data',
    name: string,
    readonly place: Place,
  ) {
    this.origin = { name, rank: rankOf(Tier.Shell), inView: kind === 'binding' };
    this.isBatched = kind !== 'calls';
  }
}
