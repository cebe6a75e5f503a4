import {
  EnvironmentInjector,
  inject,
  provideEnvironmentInitializer,
  type EnvironmentProviders,
} from '@angular/core';
import { HeadStore } from '../store/head-store';

declare const ngDevMode: unknown;

/** Starts the store with the app, for a provider that it reads from the root injector. */
export function startStore(provider: string): EnvironmentProviders {
  return provideEnvironmentInitializer(() => {
    const { injector } = inject(HeadStore);
    if (
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      injector !== inject(EnvironmentInjector)
    ) {
      console.warn(
        `ngx-seo-head: ${provider}() has no effect in a route or a lazy module. Move it to the app's root providers.`,
      );
    }
  });
}
