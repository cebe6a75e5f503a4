import type { ActivatedRoute, Data } from '@angular/router';
import type { Owner } from '../../queue/events';
import type { StateEvent } from '../state/events';
import type { Page, Place } from '../state/page';
import { routeName, type ActiveRoutes } from './active-routes';

interface Placed {
  route: ActivatedRoute | undefined;
  place: Place;
  /** Its changes are written in change detection, together with those of all others. */
  isBatched: boolean;
  hasData?: boolean;
}

/** Finds the route that each owner is in. */
export class OwnerPlaces {
  readonly #placed = new WeakMap<Owner, Placed>();
  readonly #routes: ActiveRoutes;

  constructor(routes: ActiveRoutes) {
    this.#routes = routes;
  }

  created(owner: Owner): StateEvent {
    const { kind, injector } = owner;
    const route = this.#routes.routeAt(injector);
    const place = route ? this.#routes.placeOfRoute(route) : this.#routes.placeOfInjector(injector);
    const name = route ? `${owner.name} in ${routeName(route.snapshot)}` : owner.name;
    this.#placed.set(owner, { route, place, isBatched: kind !== 'calls' });
    return { type: 'ownerCreated', owner, kind, name, place };
  }

  /** Gives the second argument of a call, if it is an owner. */
  known(given: unknown): Owner | undefined {
    return this.#placed.has(given as Owner) ? (given as Owner) : undefined;
  }

  /** Data that a test or a story puts in place of the router's is written as it comes. */
  receivedData(owner: Owner, data: Data): StateEvent {
    const placed = this.#placed.get(owner)!;
    const resolved = placed.route?.snapshot.data;
    const repeatsRoute =
      !!resolved && ['seo', 'robots'].every((key) => data[key] === resolved[key]);
    placed.isBatched = repeatsRoute || !placed.hasData;
    placed.hasData = true;
    return { type: 'repeatsRoute', owner, repeatsRoute };
  }

  writesAtOnce(owner: Owner, page: Page): boolean {
    const { isBatched, place } = this.#placed.get(owner)!;
    return !isBatched && place(page) !== -1;
  }
}
