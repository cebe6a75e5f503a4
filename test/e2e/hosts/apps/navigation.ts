import { Component, inject, Injectable } from '@angular/core';
import {
  BaseRouteReuseStrategy,
  provideRouter,
  RedirectCommand,
  Router,
  RouteReuseStrategy,
  RouterOutlet,
  withNavigationErrorHandler,
  withRouterConfig,
  type ActivatedRouteSnapshot,
  type DetachedRouteHandle,
  type Route,
} from '@angular/router';
import { shopRoutes, type Hosts } from '../host';
import { JOURNAL, note } from '../journal';

/** Keeps each page that is left, and shows it again. */
@Injectable()
class KeepPages extends BaseRouteReuseStrategy {
  readonly #journal = inject(JOURNAL);
  readonly #kept = new Map<Route | null, DetachedRouteHandle | null>();

  constructor() {
    super();
    note('create RouteReuseStrategy');
  }

  override shouldDetach() {
    return true;
  }

  override store({ routeConfig }: ActivatedRouteSnapshot, page: DetachedRouteHandle | null) {
    this.#journal.push(`${page ? 'keep' : 'restore'} ${routeConfig?.path}`);
    this.#kept.set(routeConfig, page);
  }

  override shouldAttach(route: ActivatedRouteSnapshot) {
    return !!this.retrieve(route);
  }

  override retrieve({ routeConfig }: ActivatedRouteSnapshot) {
    return this.#kept.get(routeConfig) ?? null;
  }
}

@Component({
  selector: 'app-root',
  imports: [RouterOutlet],
  template: `<router-outlet /><router-outlet name="aside" />`,
})
class TwoOutletRoot {}

function fail(): never {
  throw new Error('out of stock');
}

/** Apps that change the course of a navigation. */
export const navigationHosts: Hosts = {
  'kept-pages': (component) => ({
    providers: [
      provideRouter(shopRoutes(component)),
      { provide: RouteReuseStrategy, useClass: KeepPages },
    ],
  }),
  'redirected-errors': (component) => ({
    providers: [
      provideRouter(
        shopRoutes(
          component,
          { path: 'broken', component, resolve: { fail } },
          { path: 'sorry', title: 'Sorry', component },
        ),
        withNavigationErrorHandler(() => new RedirectCommand(inject(Router).parseUrl('/sorry'))),
      ),
    ],
  }),
  'noted-errors': (component) => ({
    providers: [
      provideRouter(
        shopRoutes(component, { path: 'broken', component, resolve: { fail } }),
        withNavigationErrorHandler(({ error }) => note(`handled: ${error.message}`)),
        withRouterConfig({ resolveNavigationPromiseOnError: true }),
      ),
    ],
  }),
  'eager-urls': (component) => ({
    providers: [
      provideRouter(shopRoutes(component), withRouterConfig({ urlUpdateStrategy: 'eager' })),
    ],
  }),
  outlets: (component) => ({
    root: TwoOutletRoot,
    providers: [
      provideRouter(
        shopRoutes(component, {
          path: 'help',
          outlet: 'aside',
          title: 'Help',
          children: [{ path: 'chat', title: 'Chat', component }],
        }),
      ),
    ],
  }),
};
