import {
  EventType,
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationStart,
  type ResolveEnd,
  type UrlTree,
} from '@angular/router';
import type { Layer } from 'ngx-seo-head/internal';
import type { ReadyEvent, RouterEvent, RouterMoment } from '../../queue/events';
import type { StateEvent } from '../state/events';
import type { Page } from '../state/page';
import type { ActiveRoutes } from './active-routes';
import type { Addresses } from './addresses';
import { PermanentRedirects } from './permanent-redirects';

declare const ngDevMode: unknown;
declare const ngServerMode: boolean | undefined;

/** Where the events of a navigation go. */
export interface NavigationSink {
  apply(event: StateEvent): void;
  /** Takes in other code's edits. Which page they are for depends on the step that they precede. */
  noteEdits(): void;
  heldHead(): Layer | undefined;
}

/** The last events that come before the old page is destroyed. */
const BEFORE_ACTIVATION = [EventType.GuardsCheckEnd, EventType.ResolveEnd];

/** Turns the router's events into the beginnings and ends of pages. */
export class Navigations {
  readonly #routes: ActiveRoutes;
  readonly #addresses: Addresses;
  readonly #sink: NavigationSink;

  /** `blocking` is a navigation that began before the router was followed. */
  #phase: 'idle' | 'blocking' | 'navigating' = 'idle';
  #hasOwnStrategy = false;
  /** What the first navigation of a chain of redirects asked for. */
  #redirectedFrom: string | undefined;
  readonly #moves: PermanentRedirects | undefined;
  /** The page of a navigation that has ended, until the `TitleStrategy` has had its turn. */
  #landing: Page | undefined;
  /** Where the router is going, once its guards and resolvers have let it. */
  #nextUrl: string | undefined;

  constructor(routes: ActiveRoutes, addresses: Addresses, sink: NavigationSink) {
    this.#routes = routes;
    this.#addresses = addresses;
    this.#sink = sink;
    // Only a response, a server's or a test's, can tell a permanent redirect from another.
    if (
      typeof ngServerMode === 'undefined' ||
      ngServerMode ||
      typeof ngDevMode === 'undefined' ||
      ngDevMode
    )
      this.#moves = new PermanentRedirects();
  }

  start(event: ReadyEvent): void {
    const { navigation, url, path, isBootstrapped } = event;
    const sink = this.#sink;
    this.#hasOwnStrategy = event.hasOwnTitleStrategy;
    if (navigation?.id) {
      // Resolvers may have run, and the root component may be yet to come.
      this.#begin('blocking', navigation);
      this.#advance();
      if (!isBootstrapped) sink.apply({ type: 'bootstrapStart' });
    } else if (typeof url === 'string') {
      sink.apply({ type: 'pageFound', page: this.#read(event, url, path || '/') });
    }
  }

  /** While the router activates a page, that page's `matrixPath`. */
  nextPath(): string | undefined {
    return this.#nextUrl && this.#addresses.read(this.#nextUrl).matrixPath;
  }

  handle(given: RouterEvent): void {
    if (given.type === 'landed') return this.#land();
    if (given.type === 'urlChanged') return void (this.#phase === 'blocking' && this.#advance());
    if (given.type === 'deactivated') return void (this.#phase !== 'idle' && this.#deactivate());

    const { event } = given;
    if (event instanceof NavigationStart) {
      this.#land();
      this.#sink.noteEdits();
      this.#begin('navigating', given.navigation);
    } else if (event instanceof NavigationEnd) {
      this.#end(event, given);
    } else if (event instanceof NavigationCancel || event instanceof NavigationError) {
      this.#cancel(event, given);
    } else if (this.#phase !== 'idle' && BEFORE_ACTIVATION.includes(event?.type)) {
      this.#nextUrl = (event as ResolveEnd).urlAfterRedirects;
      if (this.#phase === 'blocking' || this.#routes.hasView()) this.#advance();
    } else if (event?.type === EventType.ResolveStart) {
      this.#nextUrl = undefined;
    }
  }

  #begin(phase: 'blocking' | 'navigating', navigation: RouterMoment['navigation']): void {
    this.#moves?.started(navigation);
    this.#phase = phase;
    this.#sink.apply({ type: 'navigationStart' });
  }

  #advance(): void {
    this.#sink.noteEdits();
    this.#sink.apply({ type: 'activationStart' });
  }

  #deactivate(): void {
    this.#sink.noteEdits();
    this.#sink.apply({ type: 'deactivated' });
  }

  #cancel(event: NavigationCancel | NavigationError, { state }: RouterMoment): void {
    const isRedirect = (event as NavigationCancel).code === NavigationCancellationCode.Redirect;
    this.#redirectedFrom = isRedirect ? (this.#redirectedFrom ?? event.url) : undefined;
    this.#phase = 'idle';
    this.#nextUrl = undefined;
    this.#routes.learn(state);
    this.#sink.noteEdits();
    this.#sink.apply({ type: 'navigationCancel' });
  }

  #end({ id, urlAfterRedirects: url }: NavigationEnd, moment: RouterMoment): void {
    const { navigation, path } = moment;
    const isReal = !!navigation && navigation.id === id;
    const { browserUrl, skipLocationChange } = (isReal && navigation.extras) || {};
    const shown =
      browserUrl ?? (skipLocationChange ? (this.#redirectedFrom ?? (path || '/')) : url);
    this.#redirectedFrom = undefined;
    this.#phase = 'idle';
    const isMoved = this.#moves?.ledTo(id);
    this.#landing = Object.assign(this.#read(moment, url, shown), { isMoved });
    // A test's router calls no strategy.
    if (!isReal) this.#land();
  }

  #land(): void {
    const [page, sink] = [this.#landing, this.#sink];
    if (!page) return;
    this.#landing = this.#nextUrl = undefined;
    sink.apply({ type: 'activationStart' });
    sink.noteEdits();
    const shown = this.#routes.hasView() ? sink.heldHead() : undefined;
    sink.apply({ type: 'navigationEnd', page, shown });
  }

  #read({ state }: RouterMoment, url: string, shown: string | UrlTree): Page {
    const routes = this.#routes.show(state, this.#addresses);
    const hasOwnStrategy = this.#hasOwnStrategy;
    return Object.assign(this.#addresses.read(url, shown), routes, { hasOwnStrategy });
  }
}
