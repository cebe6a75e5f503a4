import { Location } from '@angular/common';
import { DestroyRef, type Injector } from '@angular/core';
import {
  DefaultTitleStrategy,
  EventType,
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationStart,
  Router,
  TitleStrategy,
  type Navigation,
  type UrlTree,
} from '@angular/router';
import type { Page } from '../head/page';
import type { ActiveRoutes } from './active-routes';
import type { Addresses } from './addresses';
import { isPermanent } from './permanent-redirect';

/** The course of a navigation, in the words of pages. */
export interface RouterWatcher {
  /** The page that was shown before the watching began, if a navigation had ended by then. */
  found(page: Page): void;
  /** @param isUnderWay It began before the watching did. */
  started(isUnderWay: boolean): void;
  /** What has happened so far was no work of the old page's last moments, nor of the new page. */
  advanced(): void;
  /** A component of the old page has been destroyed. */
  deactivated(): void;
  cancelled(): void;
  /** The navigation has ended, and the `TitleStrategy` has had its turn. */
  landed(page: Page): void;
}

/**
 * Follows the `Router` until the app is destroyed. It creates the router, so it is for after the
 * app's initializers. A test's router may lack any member.
 */
export function watchRouter(
  injector: Injector,
  routes: ActiveRoutes,
  addresses: Addresses,
  watcher: RouterWatcher,
): void {
  const router: Partial<Router> = injector.get(Router);
  const hasOwnStrategy = !silenceDefaultStrategy(injector);
  const navigation = (): Navigation | null | undefined => router.getCurrentNavigation?.();
  const readPage = (url: string, shown?: string | UrlTree): Page => ({
    ...addresses.read(url, shown),
    routes: routes.show(router, addresses),
    ownDepth: routes.ownDepth(),
    hasOwnStrategy,
    hasView: routes.outlets().length > 0,
  });

  /** What the first navigation of a chain of redirects asked for. */
  let redirectedFrom: string | undefined;
  /** How many navigations were permanent redirects. */
  let permanent = 0;
  let landing: (() => void) | undefined;
  let stops: ((() => void) | undefined)[] = [];
  const stopAll = (): void => stops.splice(0).forEach((stop) => stop?.());
  const land = (): void => {
    const due = landing;
    landing = undefined;
    due?.();
  };

  const start = (isUnderWay: boolean): void => {
    land();
    stopAll();
    if (isPermanent(navigation())) permanent++;
    watcher.started(isUnderWay);
    stops = routes.outlets().map(({ deactivateEvents }) => {
      const subscription = deactivateEvents?.subscribe(() => watcher.deactivated());
      return () => subscription?.unsubscribe();
    });
  };

  const end = ({ id, urlAfterRedirects: url }: NavigationEnd): void => {
    const current = navigation();
    const isReal = !!current && current.id === id;
    const { browserUrl, skipLocationChange } = (isReal && current.extras) || {};
    const shown =
      browserUrl ?? (skipLocationChange ? (redirectedFrom ?? addresses.current()) : url);
    redirectedFrom = undefined;
    stopAll();
    // A temporary redirect on the way, as to a login, must not be remembered for good.
    const isMoved = permanent > 0 && permanent === id - 1;
    landing = () => watcher.landed({ ...readPage(url, shown), isMoved });
    // The router calls the strategy just after this event, and then resolves its promise.
    if (isReal) void Promise.resolve().then(land);
    else land();
  };

  const { url } = router;
  if (navigation()?.id) {
    start(true);
    // A blocking first navigation lets the root component render, and tells nothing until its page is made.
    stops.push(injector.get(Location).onUrlChange?.(() => watcher.advanced()));
  } else if (router.navigated && typeof url === 'string') {
    watcher.found(readPage(url, addresses.current()));
  }

  const subscription = router.events?.subscribe?.((event) => {
    if (event instanceof NavigationStart) start(false);
    else if (event instanceof NavigationEnd) end(event);
    else if (event instanceof NavigationCancel || event instanceof NavigationError) {
      const isRedirect = (event as NavigationCancel).code === NavigationCancellationCode.Redirect;
      redirectedFrom = isRedirect ? (redirectedFrom ?? event.url) : undefined;
      routes.learn(router);
      stopAll();
      watcher.cancelled();
    } else if (stops.length && BEFORE_ACTIVATION.includes(event?.type)) watcher.advanced();
  });

  injector.get(DestroyRef).onDestroy(() => {
    landing = undefined;
    stopAll();
    subscription?.unsubscribe();
  });
}

/** The last events that come before the old page is destroyed. */
const BEFORE_ACTIVATION = [EventType.GuardsCheckEnd, EventType.ResolveEnd];

/**
 * Angular's own strategy would write the bare `Route.title` over ours, so it rests for as long as
 * the app lives. Providing another would depend on the order of providers, and be impossible where
 * `<ngx-seo>` is used with none. An app's own strategy is left as it is. Tells which it found.
 */
function silenceDefaultStrategy(injector: Injector): boolean {
  const strategy = injector.get(TitleStrategy);
  if ((strategy as object).constructor !== DefaultTitleStrategy) return false;
  const { updateTitle } = strategy;
  strategy.updateTitle = () => undefined;
  injector.get(DestroyRef).onDestroy(() => (strategy.updateTitle = updateTitle));
  return true;
}
