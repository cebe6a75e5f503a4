import type { Injector } from '@angular/core';
import { PRIMARY_OUTLET, Router, type ActivatedRouteSnapshot, type Route } from '@angular/router';
import type { PageRoute } from '../state/page';

/** Whether a route's own path leads to a page, and does not only begin the paths of its children. */
export function hasOwnPage({ snapshot }: PageRoute, injector: Injector): boolean {
  const { routeConfig, parent } = snapshot as ActivatedRouteSnapshot;
  const siblings = parent?.routeConfig
    ? childrenOf(parent.routeConfig)
    : injector.get(Router).config;
  const twins = siblings?.filter(({ path }) => path === routeConfig?.path) ?? [];
  return [routeConfig!, ...twins].some(showsPage);
}

function showsPage(route: Route): boolean {
  if (route.redirectTo !== undefined || (route.outlet ?? PRIMARY_OUTLET) !== PRIMARY_OUTLET)
    return false;
  const children = childrenOf(route);
  const indexes = children?.filter(({ path }) => path === '') ?? [];
  if (indexes.some(({ redirectTo }) => redirectTo !== undefined)) return false;
  return !!(route.component ?? route.loadComponent) || !children || indexes.some(showsPage);
}

/** The router keeps lazy children to itself. Where they can't be seen, a route counts as a page. */
function childrenOf(route: Route): Route[] | undefined {
  return route.children ?? (route as { _loadedRoutes?: Route[] })._loadedRoutes;
}
