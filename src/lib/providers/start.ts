import {
  EnvironmentInjector,
  inject,
  provideAppInitializer,
  provideEnvironmentInitializer,
  type EnvironmentProviders,
} from '@angular/core';
import { EventQueue } from '../queue/event-queue';
import { SeoMetaService } from '../services/seo-meta.service';

declare const ngDevMode: unknown;

/**
 * Starts the library with the app: it reads `index.html` before any other code can change it, and
 * follows the router once the initializers have finished.
 * @param rootOnly The name of a provider that is read from the root injector alone.
 */
export function startSeo(rootOnly?: string): EnvironmentProviders[] {
  return [
    provideEnvironmentInitializer(() => {
      const { injector } = inject(EventQueue);
      if (
        (typeof ngDevMode === 'undefined' || ngDevMode) &&
        rootOnly &&
        injector !== inject(EnvironmentInjector)
      ) {
        console.warn(
          `ngx-seo-head: ${rootOnly}() has no effect in a route or a lazy module. Move it to the app's root providers.`,
        );
      }
    }),
    provideAppInitializer(() => {
      inject(SeoMetaService);
      inject(EventQueue).start();
    }),
  ];
}
