import { DestroyRef, inject } from '@angular/core';
import {
  DefaultTitleStrategy,
  NavigationCancel,
  NavigationError,
  NavigationStart,
  Router,
  TitleStrategy,
} from '@angular/router';

export interface RouterWatcher {
  started(): void;
  cancelled(): void;
  landed(url: string): void;
  /** The app's own `TitleStrategy` has run. */
  titled(): void;
}

/**
 * The router calls its `TitleStrategy` just after `NavigationEnd`, and the default one would write
 * the bare `Route.title` over ours. So that call is our signal of a landing: the default strategy
 * gives way, and an app's own runs after us. Providing a strategy instead would replace the app's,
 * depend on the order of providers, and be impossible where `<ngx-seo>` is used with no provider.
 */
export function watchRouter(watcher: RouterWatcher): void {
  const subscription = inject(Router).events.subscribe((event) => {
    if (event instanceof NavigationStart) watcher.started();
    if (event instanceof NavigationCancel || event instanceof NavigationError) watcher.cancelled();
  });
  inject(DestroyRef).onDestroy(() => subscription.unsubscribe());

  const strategy = inject(TitleStrategy);
  const updateTitle = strategy.updateTitle.bind(strategy);
  strategy.updateTitle = (state) => {
    watcher.landed(state.url);
    if (strategy.constructor === DefaultTitleStrategy) return;
    updateTitle(state);
    watcher.titled();
  };
}
