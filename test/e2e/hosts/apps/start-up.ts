import { APP_BASE_HREF, NgComponentOutlet } from '@angular/common';
import {
  Component,
  ErrorHandler,
  inject,
  Injectable,
  InjectionToken,
  PendingTasks,
  provideAppInitializer,
  type Type,
} from '@angular/core';
import {
  provideRouter,
  Router,
  RouterOutlet,
  ROUTES,
  withDisabledInitialNavigation,
  withEnabledBlockingInitialNavigation,
  type Routes,
} from '@angular/router';
import { shopRoutes, type Hosts } from '../host';
import { delay, JOURNAL, note } from '../journal';

const CONTENT = new InjectionToken<Type<unknown>>('CONTENT');

@Component({
  selector: 'app-root',
  imports: [NgComponentOutlet],
  template: `<ng-container *ngComponentOutlet="content" />`,
})
class RouterlessRoot {
  protected readonly content = inject(CONTENT);
}

@Component({ selector: 'app-root', imports: [RouterOutlet], template: `<router-outlet />` })
class NavigatingRoot {
  constructor() {
    const [router, journal] = [inject(Router), inject(JOURNAL)];
    inject(PendingTasks).run(async () => {
      await delay(10);
      journal.push('the app navigates');
      router.initialNavigation();
    });
  }
}

@Injectable()
class RoutingErrorHandler implements ErrorHandler {
  readonly #router = inject(Router);
  readonly #journal = inject(JOURNAL);

  constructor() {
    note('error handler with a router');
  }

  handleError(error: Error) {
    this.#journal.push(`error at ${this.#router.url}: ${error.message}`);
  }
}

/** Apps that depend on when the router is made, or on when it first navigates. */
export const startUpHosts: Hosts = {
  'loaded-routes': (component) => {
    const loaded: Routes = [];
    return {
      providers: [
        provideRouter([]),
        { provide: ROUTES, multi: true, useFactory: () => [...loaded] },
        provideAppInitializer(() => delay(1).then(() => loaded.push(...shopRoutes(component)))),
      ],
    };
  },
  'loaded-base': (component) => {
    let base = '/';
    return {
      providers: [
        provideRouter(shopRoutes(component)),
        { provide: APP_BASE_HREF, useFactory: () => base },
        provideAppInitializer(() => delay(1).then(() => (base = '/de/'))),
      ],
    };
  },
  blocking: (component) => ({
    providers: [
      provideRouter(
        shopRoutes(component, {
          path: 'slow',
          title: 'Slow',
          component,
          resolve: { wait: () => delay(40) },
        }),
        withEnabledBlockingInitialNavigation(),
      ),
    ],
  }),
  'own-first-navigation': (component) => ({
    root: NavigatingRoot,
    providers: [provideRouter(shopRoutes(component), withDisabledInitialNavigation())],
  }),
  'routing-error-handler': (component) => ({
    providers: [
      provideRouter(shopRoutes(component)),
      { provide: ErrorHandler, useClass: RoutingErrorHandler },
    ],
  }),
  routerless: (component) => ({
    root: RouterlessRoot,
    providers: [{ provide: CONTENT, useValue: component }],
  }),
};
