import { ApplicationRef, computed, inject, NgZone, type Signal } from '@angular/core';
import { toObservable } from '@angular/core/rxjs-interop';
import type { ResolvedTag } from 'ngx-seo-head/internal';
import { combineLatest, debounce, map, Observable } from 'rxjs';

/** How long a title must stand, in milliseconds, before it counts as the page's final one. */
const WAIT = { ownTitle: 300, siteTitle: 1500, whileLoading: 5000 };

/**
 * Emits the title's tag each time that it has stood still, counting from the subscription. It emits
 * outside Angular's zone, and needs an injection context.
 */
export function settledTitle(
  tags: Signal<readonly ResolvedTag[]>,
): Observable<ResolvedTag | undefined> {
  const zone = inject(NgZone);
  const title = computed(() => titleOf(tags()), {
    equal: (a, b) => a?.content === b?.content && a?.source === b?.source,
  });
  return combineLatest([toObservable(title), inject(ApplicationRef).isStable]).pipe(
    debounce(([tag, isStable]) => wait(zone, isStable ? waitFor(tag) : WAIT.whileLoading)),
    map(([tag]) => tag),
  );
}

export function titleOf(tags: readonly ResolvedTag[]): ResolvedTag | undefined {
  return tags.find(({ type }) => type === 'title');
}

/** A timer outside the zone. Inside, it would itself keep the app from being stable. */
export function wait(zone: NgZone, milliseconds: number): Observable<void> {
  return new Observable((subscriber) => {
    const timer = zone.runOutsideAngular(() => setTimeout(() => subscriber.next(), milliseconds));
    return () => clearTimeout(timer);
  });
}

function waitFor(title: ResolvedTag | undefined): number {
  return !title || ['defaults', 'index.html'].includes(title.source)
    ? WAIT.siteTitle
    : WAIT.ownTitle;
}
