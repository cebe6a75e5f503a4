import { Location } from '@angular/common';
import {
  afterNextRender,
  ApplicationRef,
  DestroyRef,
  type EnvironmentInjector,
} from '@angular/core';
import { ChildrenOutletContexts, NavigationEnd, PRIMARY_OUTLET, Router } from '@angular/router';
import { divertDefaultTitles } from './app-objects';
import { currentNavigation } from './current-navigation';
import type { FrontEvent } from './events';

/**
 * Sends what the router does, until the app is destroyed. It creates the router, so it is for after
 * the app's initializers. A test's `Router` or `Location` may lack any member.
 */
export function recordRouter(
  injector: EnvironmentInjector,
  send: (event: FrontEvent) => void,
): void {
  const router: Partial<Router> = injector.get(Router);
  const location: Partial<Location> = injector.get(Location);
  const outlets = injector.get(ChildrenOutletContexts);
  const watched = new WeakSet();

  const watchOutlets = (contexts: ChildrenOutletContexts): void => {
    const context = contexts.getContext(PRIMARY_OUTLET);
    if (!context?.outlet) return;
    if (!watched.has(context.outlet)) {
      watched.add(context.outlet);
      context.outlet.deactivateEvents?.subscribe(() => send({ type: 'deactivated' }));
    }
    watchOutlets(context.children);
  };

  const land = (): void => {
    if (injector.destroyed) return;
    afterNextRender(() => send({ type: 'rendered' }), { injector });
    send({ type: 'landed' });
  };

  const navigation = currentNavigation(router);
  send({
    type: 'ready',
    navigation,
    state: router.routerState,
    path: location.path?.(),
    url: router.navigated && router.url,
    isBootstrapped: injector.get(ApplicationRef).components.length > 0,
    hasOwnTitleStrategy: !divertDefaultTitles(injector, send),
  });
  // A blocking first navigation lets the root component render, and emits nothing until its page is made.
  if (navigation) location.onUrlChange?.(() => send({ type: 'urlChanged' }));
  watchOutlets(outlets);

  const subscription = router.events?.subscribe?.((event) => {
    const isEnd = event instanceof NavigationEnd;
    watchOutlets(outlets);
    send({
      type: 'router',
      event,
      navigation: currentNavigation(router),
      state: router.routerState,
      path: isEnd ? location.path?.() : undefined,
    });
    // The router calls the `TitleStrategy` just after this event, and then resolves its promise.
    if (isEnd) void Promise.resolve().then(land);
  });
  injector.get(DestroyRef).onDestroy(() => subscription?.unsubscribe());
}
