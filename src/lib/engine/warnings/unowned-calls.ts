import { assertInInjectionContext, EnvironmentInjector, inject } from '@angular/core';
import type { Owner } from '../../queue/events';
import type { HeadStore } from '../head-store';

const DROPPED =
  'A call of SeoMetaService or LinkService was dropped, or may have been applied to the wrong page. Use injectSeo() instead, which ties the fields to the component or service that sets them.';
const SITE_WIDE =
  'injectSeo() in a guard or resolver sets fields for the whole site. For one page, resolve `seo` in its route.';

/** Warns, once in an app, of calls that end up on other pages than their own. For development builds. */
export class UnownedCallWarnings {
  readonly #injector = inject(EnvironmentInjector);
  readonly #store: HeadStore;
  readonly #warned = new Set<string>();
  /** The count of landings when a call was made during the navigation that is under way. */
  #calledAt: number | undefined;
  #calledBeforePages = false;

  constructor(store: HeadStore) {
    this.#store = store;
  }

  /** A service was called with no owner. */
  called(): void {
    const { isNavigating, landings, waitsForRender } = this.#store.state;
    if (isNavigating) {
      this.#calledAt = landings;
      // Guards, resolvers and the new page's constructor call for the page that is coming.
      if (landings > 0 && !isInInjectionContext()) this.#warnIfStillNavigating(DROPPED);
    } else if (!landings) {
      // Made before any page, so most likely for the whole site, which it will not be.
      this.#calledBeforePages = true;
    } else if (landings > 1 && !waitsForRender && !isInInjectionContext()) {
      this.#warn(DROPPED);
    }
  }

  /** A guard or resolver is no owner: its injection context is the app's. */
  ownerCreated({ kind, injector }: Owner): void {
    if (kind === 'calls' && injector === this.#injector && this.#store.state.isNavigating) {
      this.#warnIfStillNavigating(SITE_WIDE);
    }
  }

  stateChanged(): void {
    const { isNavigating, landings, departures } = this.#store.state;
    if (isNavigating) return;
    if (this.#calledAt === landings || (this.#calledBeforePages && departures)) this.#warn(DROPPED);
    this.#calledAt = undefined;
  }

  /** What a page's constructor does is followed at once by the end of the navigation. */
  #warnIfStillNavigating(message: string): void {
    const { state } = this.#store;
    const { landings } = state;
    const check = (): unknown =>
      state.isNavigating && state.landings === landings && this.#warn(message);
    queueMicrotask(() => queueMicrotask(check));
  }

  #warn(message: string): void {
    const { warnings } = this.#store.reader.options();
    const isOff = warnings === false || warnings?.ignore.includes('call-unowned');
    if (isOff || this.#warned.has(message)) return;
    this.#warned.add(message);
    console.warn(`ngx-seo-head: call-unowned: ${message}`);
  }
}

function isInInjectionContext(): boolean {
  try {
    assertInInjectionContext(isInInjectionContext);
    return true;
  } catch {
    return false;
  }
}
