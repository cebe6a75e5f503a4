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

/** One for the app, so that all subscribers are told the same, at the same moment. */
@Injectable({ providedIn: 'root' })
class PageViews {
  readonly latest = watchPageViews(inject(SeoMetaService).tags);
}

/**
 * For analytics: one value for each page that is shown, once its title has settled, beginning with
 * the page that is shown now. A page that is left sooner is told with the title that it had.
 *
 * `url` is the router's, with the query and without the fragment: a new query is a new page, and a
 * new fragment is not. Values come outside Angular's zone, and there are none on a server. It
 * completes when the caller is destroyed.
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
