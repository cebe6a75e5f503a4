import { DOCUMENT, Location } from '@angular/common';
import { DestroyRef, inject, NgZone, untracked, type Signal } from '@angular/core';
import {
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  NavigationStart,
  Router,
} from '@angular/router';
import type { ResolvedTag } from 'ngx-seo-head/internal';
import { settledTitle, titleOf, wait } from 'ngx-seo-head/internal/title';
import { fromEvent, merge, NEVER, ReplaySubject, type Observable, type Subscription } from 'rxjs';
import { currentNavigation } from '../queue/current-navigation';

/** An app that is never at rest, as with a ticking clock, has its page reported after this many ms. */
const LONGEST_WAIT = 5000;

interface Visit {
  url: string;
  /** No navigation led to it. If one ends before it is reported, that one gives the first page. */
  isAssumed: boolean;
  /** Its title when a navigation set out. What is written from then on may be the next page's. */
  lastTitle?: string;
  /** The wait for its title, which is closed once the page is reported. */
  waiting?: Subscription;
}

/**
 * Follows the router until the app is destroyed, and tells each page once. A new subscriber gets the
 * last value; that is `undefined` while the page that is shown has yet to be reported.
 * It creates the router, so it is for after the app's initializers. A test's router may lack any member.
 */
export function watchPageViews(
  tags: Signal<readonly ResolvedTag[]>,
): Observable<{ url: string; title: string } | undefined> {
  const router: Partial<Router> = inject(Router);
  const document = inject(DOCUMENT);
  const zone = inject(NgZone);
  const views = new ReplaySubject<{ url: string; title: string } | undefined>(1);
  const due = merge(
    settledTitle(tags),
    wait(zone, LONGEST_WAIT),
    document.defaultView ? fromEvent(document.defaultView, 'pagehide') : NEVER,
  );
  let page: Visit | undefined;
  /** The id of the last navigation that started, or 0 if that led nowhere. */
  let startedId = currentNavigation(router)?.id ?? 0;

  // In the lazy build there are no tags until the engine has come.
  const readTitle = (): string => titleOf(untracked(tags))?.content ?? document.title;

  const tell = ({ url, lastTitle, waiting }: Visit): void => {
    if (waiting?.closed) return;
    waiting?.unsubscribe();
    zone.runOutsideAngular(() => views.next({ url, title: lastTitle ?? readTitle() }));
  };

  const stay = (): void => {
    if (page) page.lastTitle = undefined;
  };

  const show = (address: string, isAssumed = false): void => {
    const [url] = address.split('#');
    if (page?.url === url) {
      page.isAssumed = false;
      return stay();
    }
    if (page && !page.isAssumed) tell(page);
    page?.waiting?.unsubscribe();
    const next: Visit = (page = { url, isAssumed });
    views.next(undefined);
    next.waiting = zone.runOutsideAngular(() => due.subscribe(() => tell(next)));
  };

  // Only for a fake does `navigated` tell: a refused navigation sets it, and `resetConfig` clears it.
  const shownUrl = router.routerState?.snapshot?.url ?? (router.navigated && router.url);
  if (shownUrl) show(shownUrl);
  else if (!router.config?.length) show(inject(Location).path?.() || '/', true);
  if (page && startedId) page.lastTitle = readTitle();

  const subscription = router.events?.subscribe?.((event) => {
    if (event instanceof NavigationStart) {
      startedId = event.id;
      if (page) page.lastTitle ??= readTitle();
    } else if (event instanceof NavigationEnd) {
      show(event.urlAfterRedirects);
      const shown = page;
      // A subscriber to this event may navigate on at once, before the page's title is written.
      void Promise.resolve().then(() => {
        if (shown && startedId > event.id) shown.lastTitle = readTitle();
      });
    } else if (leadsNowhere(event)) {
      startedId = 0;
      stay();
    }
  });

  inject(DestroyRef).onDestroy(() => {
    subscription?.unsubscribe();
    page?.waiting?.unsubscribe();
    views.complete();
  });
  return views;
}

/** True if a navigation has ended with no new page, and no other takes its place. */
function leadsNowhere(event: unknown): boolean {
  return event instanceof NavigationCancel
    ? event.code !== NavigationCancellationCode.Redirect &&
        event.code !== NavigationCancellationCode.SupersededByNewNavigation
    : event instanceof NavigationError || event instanceof NavigationSkipped;
}
