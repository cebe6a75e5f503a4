import { assertInInjectionContext, EnvironmentInjector, inject } from '@angular/core';
import type { Owner } from '../../queue/events';
import type { HeadStore } from '../head-store';
import type { StateEvent } from '../state/events';
import type { Page } from '../state/page';
import { RepeatedNodes } from './repeated-nodes';

const DROPPED =
  'A call of SeoMetaService or LinkService was dropped, or may have been applied to the wrong page. Use injectSeo() instead, which ties the fields to the component or service that sets them.';
const SITE_WIDE =
  'injectSeo() in a guard or resolver sets fields for the whole site. For one page, resolve `seo` in its route.';

/** Warns, once in an app, of calls that end up on other URLs than their own. For development builds. */
export class CallWarnings {
  readonly #injector = inject(EnvironmentInjector);
  readonly #store: HeadStore;
  readonly #warned = new Set<string>();
  readonly #repeated = new RepeatedNodes();
  /** How many navigations have led to a page. */
  #landings = 0;
  /** The count of landings when a call was made during the navigation that is under way. */
  #calledAt: number | undefined;
  /** Where the app was when a call was made before the first navigation. */
  #earlyCallsPage: Page | undefined;

  constructor(store: HeadStore) {
    this.#store = store;
  }

  /** Hears of each event that the state has applied. */
  applied(event: StateEvent, isChanged: boolean): void {
    if (event.type === 'navigationEnd' || event.type === 'pageFound') this.#landings++;
    this.#checkEarlierCalls();
    const isCall = event.type === 'replace' || event.type === 'patch';
    if (isChanged && (isCall ? !event.owner : event.type === 'updateForPath')) this.#checkCall();
    for (const type of this.#repeated.applied(event, this.#store.state)) {
      this.#warn(
        `patch() added a ${type} to the one that it gave for another query, so the page has both. Use applyRouteMeta() for data that depends on the query.`,
        'patch-repeated',
      );
    }
  }

  /** A service was called with no owner. */
  #checkCall(): void {
    const { isNavigating, waitsForRender, page } = this.#store.state;
    const landings = this.#landings;
    if (isNavigating) {
      this.#calledAt = landings;
      // Guards, resolvers and the new page's constructor call for the page that is coming.
      if (landings > 0 && !isInInjectionContext()) this.#warnIfStillNavigating(DROPPED);
    } else if (!landings) {
      // Made before any page, so most likely for the whole site, which it will not be.
      this.#earlyCallsPage = page;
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

  /** A call ends with a navigation that is cancelled, and with the first page. */
  #checkEarlierCalls(): void {
    const { isNavigating, page } = this.#store.state;
    if (isNavigating) return;
    const early = this.#earlyCallsPage?.shownPath;
    const hasLeftFirstPage = early !== undefined && this.#landings > 0 && early !== page.shownPath;
    if (this.#calledAt === this.#landings || hasLeftFirstPage) this.#warn(DROPPED);
    this.#calledAt = undefined;
    if (hasLeftFirstPage) this.#earlyCallsPage = undefined;
  }

  /** What a page's constructor does is followed at once by the end of the navigation. */
  #warnIfStillNavigating(message: string): void {
    const { state } = this.#store;
    const landings = this.#landings;
    const check = (): unknown =>
      state.isNavigating && this.#landings === landings && this.#warn(message);
    queueMicrotask(() => queueMicrotask(check));
  }

  #warn(message: string, rule: 'call-unowned' | 'patch-repeated' = 'call-unowned'): void {
    this.#store.reader.warningLog.callFaulted({ rule, message });
    const { warnings } = this.#store.reader.options();
    const isOff = warnings === false || warnings?.ignore?.includes?.(rule);
    if (isOff || this.#warned.has(message)) return;
    this.#warned.add(message);
    console.warn(`ngx-seo-head: ${rule}: ${message}`);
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
