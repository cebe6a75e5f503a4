import { LiveAnnouncer } from '@angular/cdk/a11y';
import { DOCUMENT, isPlatformBrowser } from '@angular/common';
import {
  ApplicationInitStatus,
  ApplicationRef,
  computed,
  EnvironmentInjector,
  inject,
  NgZone,
  PLATFORM_ID,
  provideAppInitializer,
  runInInjectionContext,
} from '@angular/core';
import { takeUntilDestroyed, toObservable } from '@angular/core/rxjs-interop';
import { NavigationEnd, Router } from '@angular/router';
import { SeoMetaService, type ResolvedTag, type SeoFeature } from 'ngx-seo-head';
import {
  combineLatest,
  debounce,
  distinctUntilChanged,
  EMPTY,
  filter,
  map,
  Observable,
  switchMap,
  take,
} from 'rxjs';

/** How long a title must stand, in milliseconds, before it counts as the page's final one. */
const WAIT = { ownTitle: 300, siteTitle: 1500, whileLoading: 5000 };

/** Reads each new page's title to screen readers. On the first load, the browser does that itself. */
export function withTitleAnnouncements(): SeoFeature {
  const start = (): void => {
    if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
    const injector = inject(EnvironmentInjector);
    // It asks for the router, whose routes an initializer may have yet to load.
    inject(ApplicationInitStatus).donePromise.then(
      () => injector.destroyed || runInInjectionContext(injector, announceTitles),
      () => undefined,
    );
  };
  return { providers: [provideAppInitializer(start)] };
}

function announceTitles(): void {
  const announcer = inject(LiveAnnouncer);
  hideLiveRegion();
  const title$ = settledTitle();
  let known: { path: string; title?: string | undefined } | undefined;

  // A test's router may have no events.
  (inject(Router).events ?? EMPTY)
    .pipe(
      filter((event) => event instanceof NavigationEnd),
      switchMap(({ urlAfterRedirects }, index) => {
        const [path] = urlAfterRedirects.split(/[?#]/);
        known ??= { path };
        return title$.pipe(map((title) => ({ path, title, isFirstLoad: index === 0 })));
      }),
      takeUntilDestroyed(),
    )
    .subscribe(({ path, title, isFirstLoad }) => {
      const isNew = path !== known?.path || title !== (known.title ?? title);
      known = { path, title };
      if (title && isNew && !isFirstLoad) void announcer.announce(title);
    });
}

/** The announcer counts on a style sheet that only other parts of the CDK load. */
function hideLiveRegion(): void {
  const region = inject(DOCUMENT).querySelector<HTMLElement>('.cdk-live-announcer-element');
  if (!region) return;
  region.style.cssText =
    'position:absolute;width:1px;height:1px;margin:-1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
}

/**
 * Emits the title once it has settled. If another source takes it over later, as data does that
 * Angular could not know was coming, that is emitted too. A counter in the title is not.
 */
function settledTitle(): Observable<string | undefined> {
  const { tags } = inject(SeoMetaService);
  const zone = inject(NgZone);
  const title = computed(() => tags().find(({ type }) => type === 'title'), {
    equal: (a, b) => a?.content === b?.content && a?.source === b?.source,
  });
  // Inside the zone, the timer would itself keep the app from being stable.
  const wait = (milliseconds: number): Observable<void> =>
    new Observable((subscriber) => {
      const timer = zone.runOutsideAngular(() => setTimeout(() => subscriber.next(), milliseconds));
      return () => clearTimeout(timer);
    });

  return combineLatest([toObservable(title), inject(ApplicationRef).isStable]).pipe(
    debounce(([tag, isStable]) => wait(isStable ? waitFor(tag) : WAIT.whileLoading)),
    map(([tag]) => tag),
    distinctUntilChanged((a, b) => a?.source === b?.source),
    take(2),
    map((tag) => tag?.content),
  );
}

function waitFor(title: ResolvedTag | undefined): number {
  return !title || ['defaults', 'index.html'].includes(title.source)
    ? WAIT.siteTitle
    : WAIT.ownTitle;
}
