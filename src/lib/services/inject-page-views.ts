import { isPlatformBrowser } from '@angular/common';
import {
  ApplicationInitStatus,
  assertInInjectionContext,
  DestroyRef,
  inject,
  Injectable,
  Injector,
  NgZone,
  PLATFORM_ID,
} from '@angular/core';
import { EMPTY, Observable, ReplaySubject, takeUntil } from 'rxjs';
import { watchPageViews } from '../page-views/watch-page-views';
import { SeoMetaService } from './seo-meta.service';

/** One for the app, so that all subscribers get the same value at the same moment. */
@Injectable({ providedIn: 'root' })
class PageViews {
  readonly latest = watchPageViews(inject(SeoMetaService).tags);
}

/**
 * Emits each page view for analytics, starting with the current page, once the page's title has
 * stopped changing. If the user leaves sooner, the page is reported with the title that it had.
 *
 * `url` is the router URL, with the query and without the fragment. A query change is a new page
 * view; a fragment change is not. It emits outside Angular's zone, never emits on the server, and
 * completes when the caller is destroyed. Call it in an injection context.
 *
 * @example
 * ```ts
 * injectPageViews().subscribe(({ url, title }) => analytics.page(url, title));
 * ```
 */
export function injectPageViews(): Observable<{ url: string; title: string }> {
  assertInInjectionContext(injectPageViews);
  if (!isPlatformBrowser(inject(PLATFORM_ID))) return EMPTY;
  const injector = inject(Injector);
  const zone = inject(NgZone);
  const destroyed = new ReplaySubject<void>(1);
  inject(DestroyRef).onDestroy(() => destroyed.next());

  return new Observable<{ url: string; title: string }>((subscriber) => {
    const start = async (): Promise<void> => {
      // Not at once: the caller may be something that the list of initializers is made from.
      await Promise.resolve();
      if (subscriber.closed) return;
      // An initializer may have yet to load the routes. If one fails, Angular reports that itself.
      const hasStarted = await injector.get(ApplicationInitStatus).donePromise.then(
        () => true,
        () => false,
      );
      if (!hasStarted || subscriber.closed) return subscriber.complete();
      subscriber.add(
        injector.get(PageViews).latest.subscribe({
          next: (view) => view && subscriber.next(view),
          complete: () => subscriber.complete(),
        }),
      );
    };
    zone.runOutsideAngular(() => void start().catch((error: unknown) => subscriber.error(error)));
  }).pipe(takeUntil(destroyed));
}
