import { PRIMARY_OUTLET, type ActivatedRoute, type ActivatedRouteSnapshot } from '@angular/router';
import type { Layer } from 'ngx-seo-head/internal';
import type { PageAddress } from './router-url';

/** One source's layer. Reading it follows the signals that the source reads. */
export type Source = () => Layer;

/** An active route, as it was when the navigation ended. */
export interface PageRoute {
  route: ActivatedRoute;
  snapshot: ActivatedRouteSnapshot;
  title: Source | undefined;
  data: Source[];
}

/** The page that the visitor is on, with the sources that follow from its URL. */
export interface Page extends PageAddress {
  config: Source | undefined;
  /** Weakest first. */
  routes: PageRoute[];
}

/** The routes under one, weakest first: each before its children, named outlets before the primary. */
export function routesByRank(parent: ActivatedRoute): ActivatedRoute[] {
  const order = ({ outlet }: ActivatedRoute): string =>
    outlet === PRIMARY_OUTLET ? '\uffff' : outlet;
  return parent.children
    .sort((a, b) => (order(a) < order(b) ? -1 : 1))
    .flatMap((route) => [route, ...routesByRank(route)]);
}

/** A route's own entry of `data`. The snapshot's also holds what it inherits, which would count twice. */
export function ownData({ routeConfig, data }: ActivatedRouteSnapshot, key: string): unknown {
  return (routeConfig?.resolve?.[key] ? data : routeConfig?.data)?.[key];
}

export function routeName({ pathFromRoot }: ActivatedRouteSnapshot): string {
  const parts = pathFromRoot.map(({ routeConfig }) => routeConfig?.path).filter(Boolean);
  return `route /${parts.join('/')}`;
}
