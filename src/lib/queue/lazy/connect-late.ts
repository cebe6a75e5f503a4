import { DOCUMENT } from '@angular/common';
import {
  ApplicationRef,
  DestroyRef,
  ErrorHandler,
  inject,
  NgZone,
  PendingTasks,
  signal,
} from '@angular/core';
import { NavigationStart, Router } from '@angular/router';
import type * as Replay from '../../engine/late/index';
import { currentNavigation } from '../current-navigation';
import type { EngineConnection, Front, FrontEvent } from '../events';
import { SEO_FEATURES } from '../tokens';
import { startRecorder } from './recorder';

/** The longest wait for an app that never becomes stable, in milliseconds. */
const MAX_WAIT = 3000;
/** With more events than these, the engine is given up until the page is loaded again. */
const MAX_EVENTS = 50_000;
const MAX_EVENTS_AFTER_FAILURE = 1000;

/** Stands in for the engine: records each event, loads the engine when it is due, and hands over. */
export function connectLate(
  front: Front,
  loadEngine: () => Promise<typeof Replay>,
): EngineConnection {
  const { injector } = front;
  const zone = inject(NgZone);
  const document = inject(DOCUMENT);
  const recorder = zone.runOutsideAngular(() =>
    startRecorder(document, () => (hasEverFailed ? MAX_EVENTS_AFTER_FAILURE : MAX_EVENTS)),
  );
  const engine = signal<EngineConnection | undefined>(undefined);
  inject(DestroyRef).onDestroy(recorder.stop);

  let phase: 'waiting' | 'loading' | 'failed' = 'waiting';
  /** The head that a server wrote is right until the next navigation. */
  let hasServerHead = document.head.innerHTML.includes('<!--!seo');
  let hasEverFailed = false;
  let routeTitle: string | undefined;

  /** Once the engine has failed to load, the app has the titles that Angular would give it. */
  const showRouteTitle = (): void => {
    if (hasEverFailed && routeTitle !== undefined) recorder.setTitle(routeTitle);
  };

  const isOver = (): boolean => injector.destroyed || !recorder.recording.length;

  const load = (): void => {
    if (phase !== 'waiting' || isOver()) return;
    phase = 'loading';
    const features = injector.get(SEO_FEATURES, []).map(({ load }) => load());
    void Promise.all([loadEngine(), Promise.allSettled(features)])
      .then(([{ replay }, features]) => {
        if (isOver()) return;
        recorder.stop();
        replay(front, features, recorder.recording, engine.set);
      })
      .catch((error) => {
        if (injector.destroyed) return;
        const isFirst = !hasEverFailed;
        phase = 'failed';
        hasEverFailed = true;
        showRouteTitle();
        if (isFirst) injector.get(ErrorHandler).handleError(error);
      })
      .finally(injector.get(PendingTasks).add());
  };

  const loadWhenIdle = (): void => {
    setTimeout(load, MAX_WAIT);
    void injector
      .get(ApplicationRef)
      .whenStable()
      .then(() => (window.requestIdleCallback ?? setTimeout)(load));
  };

  const loadWhenDue = (event: FrontEvent): void => {
    if (event.type === 'routeTitle' && !hasServerHead) {
      routeTitle = event.title;
      showRouteTitle();
    } else if (event.type === 'router' && event.event instanceof NavigationStart) {
      if (phase === 'failed') phase = 'waiting';
      if (event.event.id > 1) {
        hasServerHead = false;
        load();
      }
    } else if (event.type === 'ready' || event.type === 'router') {
      // By then the app has bootstrapped, or the router has ended the navigation of this event.
      void Promise.resolve().then(() => {
        if (injector.destroyed) return;
        if (!hasServerHead && !currentNavigation(injector.get(Router))) load();
        else if (hasServerHead && event.type === 'ready') loadWhenIdle();
      });
    }
  };

  return {
    handle(event): void {
      const loaded = engine();
      if (loaded) return loaded.handle(event);
      recorder.record(event);
      // Inside the zone, a timer would keep the app from being stable.
      zone.runOutsideAngular(() => loadWhenDue(event));
    },
    tags: () => engine()?.tags() ?? [],
  };
}
