import { EnvironmentInjector, inject, runInInjectionContext } from '@angular/core';
import {
  ActivatedRoute,
  ChildrenOutletContexts,
  OutletContext,
  PRIMARY_OUTLET,
  type ActivatedRouteSnapshot,
  type Data,
  type Router,
  type RouterOutletContract,
} from '@angular/router';
import type { PageRoute, Place } from '../head/page';
import type { Addresses } from './addresses';

/** Which of the router's routes are shown, and in which of them a caller stands. */
export class ActiveRoutes {
  readonly #injector = inject(EnvironmentInjector);
  readonly #outlets = inject(ChildrenOutletContexts);
  /** An outlet may give its pages a proxy of their route, as Ionic's does. The snapshot is real. */
  readonly #routeOf = new WeakMap<ActivatedRouteSnapshot, ActivatedRoute>();
  #shown: ActivatedRoute[] = [];

  /** Takes the router's state for the shown page, and gives its routes, weakest first. */
  show(router: Partial<Router>, addresses: Addresses): PageRoute[] {
    this.#shown = this.learn(router);
    return this.#shown.map((route) => {
      const { snapshot } = route;
      const { pathFromRoot, routeConfig } = snapshot;
      const isPrimary = isOnPrimaryPath(snapshot);
      const robots = ownData(snapshot, 'robots');
      return {
        id: route,
        name: routeName(snapshot),
        title: isPrimary && routeConfig?.title ? snapshot.title : undefined,
        data: [robots !== undefined && { robots }, ownData(snapshot, 'seo')].filter(Boolean),
        run: (fields) => runInInjectionContext(this.#injectorOf(route), () => fields(snapshot)),
        href: () =>
          isPrimary ? addresses.hrefOf(pathFromRoot.flatMap(({ url }) => url)) : undefined,
      };
    });
  }

  /** Notes whose each snapshot is. A navigation that is cut short may have made pages too. */
  learn(router: Partial<Router>): ActivatedRoute[] {
    const root = router.routerState?.root;
    const routes =
      root instanceof ActivatedRoute ? routesByRank(root).filter(({ snapshot }) => snapshot) : [];
    for (const route of routes) this.#routeOf.set(route.snapshot, route);
    return routes;
  }

  ownDepth(): number {
    return this.#shown
      .map(({ snapshot }) => snapshot.url.length > 0 && isOnPrimaryPath(snapshot))
      .lastIndexOf(true);
  }

  /** The outlets that show a component. */
  outlets(contexts = this.#outlets, name = PRIMARY_OUTLET): RouterOutletContract[] {
    const context = contexts.getContext(name);
    return context?.outlet?.isActivated ? [context.outlet, ...this.outlets(context.children)] : [];
  }

  /** Gives the route of the outlet that the caller stands in. Outside one, asking would create the router. */
  injectRoute(): ActivatedRoute | undefined {
    const isInOutlet = inject(ChildrenOutletContexts) !== this.#outlets;
    const route = isInOutlet && inject(ActivatedRoute, { optional: true });
    return route instanceof ActivatedRoute && route.snapshot?.routeConfig ? route : undefined;
  }

  placeOfRoute(route: ActivatedRoute): Place {
    return () => {
      const real = this.#routeOf.get(route.snapshot) ?? route;
      return this.#shown.indexOf(real);
    };
  }

  /** A service in a route's providers outlives that route, but counts only while it is shown. */
  placeOfInjector(injector: unknown): Place {
    let isOfRoute = false;
    return () => {
      if (injector === this.#injector || !(injector instanceof EnvironmentInjector))
        return undefined;
      const depth = this.#shown.findIndex((route) => this.#injectorOf(route) === injector);
      isOfRoute ||= depth >= 0;
      return isOfRoute ? depth : undefined;
    };
  }

  /** It has what the route, or a lazy module above it, provides. */
  #injectorOf(route: ActivatedRoute): EnvironmentInjector {
    const context = new OutletContext(this.#injector);
    context.route = route;
    return context.injector;
  }
}

/** Whether data is what the router resolved for a route, and not something put in its place. */
export function isResolvedData({ snapshot }: ActivatedRoute, data: Data): boolean {
  return ['seo', 'robots'].every((key) => data[key] === snapshot.data[key]);
}

function isOnPrimaryPath({ pathFromRoot }: ActivatedRouteSnapshot): boolean {
  return pathFromRoot.every(({ outlet }) => outlet === PRIMARY_OUTLET);
}

export function routeName({ pathFromRoot }: ActivatedRouteSnapshot): string {
  const parts = pathFromRoot.map(({ routeConfig }) => routeConfig?.path).filter(Boolean);
  return `route /${parts.join('/')}`;
}

/** The routes under one, weakest first: each before its children, named outlets before the primary. */
function routesByRank(parent: ActivatedRoute): ActivatedRoute[] {
  const order = ({ outlet }: ActivatedRoute): string =>
    outlet === PRIMARY_OUTLET ? '\uffff' : outlet;
  return parent.children
    .sort((a, b) => (order(a) < order(b) ? -1 : 1))
    .flatMap((route) => [route, ...routesByRank(route)]);
}

/** A route's own entry of `data`. The snapshot's also holds what it inherits, which would count twice. */
function ownData({ routeConfig, data }: ActivatedRouteSnapshot, key: string): unknown {
  return (routeConfig?.resolve?.[key] ? data : routeConfig?.data)?.[key];
}
