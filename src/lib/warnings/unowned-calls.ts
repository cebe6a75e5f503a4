import { assertInInjectionContext, inject, Injector } from '@angular/core';
import type { HeadStore } from '../head/head-store';
import type { Transition } from '../head/transition';

/** What these warnings need to know of the app. */
interface App {
  readonly injector: Injector;
  readonly store: HeadStore;
  readonly flow: { readonly transition: Transition | undefined; readonly landings: number };
}

const ADVICE =
  'Call injectSeo() in the component or service that it is for, and its fields stay with that owner.';

const told = new WeakMap<App, Set<string>>();

function warn(app: App, message: string): void {
  const { warnings } = app.store.reader.options();
  const messages = told.get(app) ?? new Set();
  if (warnings === false || warnings?.ignore.includes('call-unowned') || messages.has(message))
    return;
  told.set(app, messages.add(message));
  console.warn(`ngx-seo-head: call-unowned: ${message}`);
}

/** Warns, once in an app, of a service call that is dropped or may land on another page than its own. */
export function watchUnownedCall(app: App): void {
  const { store } = app;
  const { transition, landings } = app.flow;
  const tell = (): void =>
    warn(
      app,
      `A call of SeoMetaService or LinkService was dropped, or may have landed on another page than it was meant for. ${ADVICE}`,
    );

  if (transition) {
    // Guards, resolvers and the new page's constructor speak for the page that is coming.
    const isLate = landings > 0 && !isInInjectionContext();
    transition.addInAnyCase(() => app.flow.landings === landings && tell());
    if (isLate)
      queueMicrotask(() => queueMicrotask(() => app.flow.transition === transition && tell()));
  } else if (!landings) {
    // Made before any page, so most likely for the whole site, which it will not be.
    store.onLeave = tell;
  } else if (landings > 1 && !store.hold?.untilRender && !isInInjectionContext()) {
    tell();
  }
}

/** A guard or resolver is no owner: its injection context is the app's. Needs that context. */
export function warnIfSiteWide(app: App): void {
  if (!app.flow.transition || inject(Injector) !== app.injector) return;
  const { transition } = app.flow;
  // A page's constructor may ask for a root service, and then the navigation is about to end.
  queueMicrotask(() =>
    queueMicrotask(() => {
      if (app.flow.transition !== transition) return;
      warn(
        app,
        'injectSeo() in a guard or resolver speaks for the whole site. For one page, resolve `seo` in its route.',
      );
    }),
  );
}

function isInInjectionContext(): boolean {
  try {
    assertInInjectionContext(isInInjectionContext);
    return true;
  } catch {
    return false;
  }
}
