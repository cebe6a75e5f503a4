import {
  ApplicationInitStatus,
  ApplicationRef,
  DestroyRef,
  effect,
  EnvironmentInjector,
  inject,
  Injectable,
  untracked,
} from '@angular/core';
import { pageMark } from '../handover/marks';
import { serverHold } from '../handover/server-hold';
import { writeHandover } from '../handover/write-handover';
import { HeadStore } from '../head/head-store';
import { SEO_OPTIONS } from '../head/tokens';
import { ActiveRoutes } from '../router/active-routes';
import { Addresses } from '../router/addresses';
import { watchRouter } from '../router/watch-router';
import { warnAboutHead } from '../warnings/warn-about-head';
import { HeadDocument } from './head-document';
import { PageFlow } from './page-flow';
import { isServer } from './platform';
import { statusWriter } from './response-status';

declare const ngDevMode: unknown;
declare const ngServerMode: boolean | undefined;

/** How often a page's head is put right after other code. Some code answers each write with its own. */
const MAX_REACTIONS = 20;

/** Keeps the document in step with the store, and the store with the app: says when each acts. */
@Injectable({ providedIn: 'root' })
export class HeadSync {
  readonly injector = inject(EnvironmentInjector);
  readonly addresses = new Addresses(this.injector);
  readonly routes = new ActiveRoutes();
  readonly document = new HeadDocument(() => this.#react());
  readonly store = new HeadStore(this.document.found);
  readonly flow = new PageFlow(this.store, this.document, () => this.#writePage());

  readonly #isServer = isServer();
  readonly #writeStatus = statusWriter(this.addresses);
  /** What was said before the options could be read. It is said again once they can. */
  #early: (() => void)[] | undefined = inject(SEO_OPTIONS, { optional: true }) ? [] : undefined;
  #init: ApplicationInitStatus | undefined;
  #isStarted = false;
  /** A server needs the head once, when the app is stable. Only a service's call is written sooner. */
  #isDeferred = this.#isServer;
  #reactions = 0;

  constructor() {
    const { store } = this;
    // Not at once: the caller may be a `TitleStrategy`, or something that an initializer needs.
    void Promise.resolve().then(() => this.start());

    // A root effect runs after the views' own, in the same tick: one write for all their changes.
    effect(() => {
      untracked(() => this.start());
      if (!store.follow()) return;
      if (this.#isDeferred) return void store.layers();
      store.resolved();
      this.write();
    });

    if (!this.#isServer) inject(DestroyRef).onDestroy(() => this.document.restore());
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !this.#isServer) {
      warnAboutHead(store, this.document.server);
    }
  }

  /** Begins to follow the router, now or as soon as the app's initializers have finished. */
  start(): void {
    if (this.#isStarted || this.injector.destroyed) return;
    if (!this.#init) {
      this.#init = this.injector.get(ApplicationInitStatus);
      this.#init.donePromise.then(
        () => this.start(),
        () => undefined,
      );
    }
    if (!this.#init.done) return;
    this.#isStarted = true;
    this.#isDeferred &&= !this.injector.get(ApplicationRef).components.length;
    untracked(() => {
      this.#readAddress();
      watchRouter(this.injector, this.routes, this.addresses, this.flow);
      this.#sayEarlyAgain();
      this.#watchStability();
      this.document.watchMeta();
    });
  }

  /** Reads the options and the address if the app is ready, which a test's is before `start`. */
  prepare(): void {
    if (!this.#init?.done || this.#isStarted) return;
    this.#readAddress();
    this.#sayEarlyAgain();
  }

  /**
   * Changes a source. One that has no owner belongs to the page that is, or is coming.
   * @param read Reads what is said, at once, and gives the change to make with it.
   */
  change(read: () => () => void, hasOwner: boolean): void {
    if (this.injector.destroyed) return;
    untracked(() => {
      this.prepare();
      this.#early?.push(() => this.change(read, hasOwner));
      const change = read();
      const { transition } = this.flow;
      if (transition && !hasOwner) return transition.addForNextPage(change);
      change();
      this.store.invalidate();
    });
  }

  write(): void {
    untracked(() => {
      const { store, document } = this;
      // What the server wrote is better than anything that can be said without the options.
      if (this.injector.destroyed || (document.server && !store.reader.bases())) return;
      this.flow.noteEdits();
      store.judgeTitles();
      const resolved = store.resolved();
      if (resolved !== document.written) {
        document.write(resolved);
        this.#writeStatus(resolved);
        if (
          (typeof ngServerMode === 'undefined' || ngServerMode) &&
          this.#isServer &&
          !this.#isDeferred
        ) {
          writeHandover(document.element, store, document.facts());
        }
      }
      if (!this.#early) store.reader.reportErrors();
    });
  }

  #readAddress(): void {
    const { store, addresses, document } = this;
    if (store.reader.bases()) return;
    store.reader.bases.set(addresses.bases());
    store.show({ ...addresses.read(addresses.current()), routes: [] });

    const { server } = document;
    if (!server) return;
    const isOfPage = !this.#isServer && ['', pageMark(store.page.shownPath)].includes(server.page);
    server.siteEdits.forEach(({ tags }, key) => store.note({ key, tags }, true));
    if (!isOfPage) return document.dropServersOthers();
    server.pageEdits.forEach(({ tags }, key) => store.note({ key, tags }, false));
    store.hold = serverHold(server);
  }

  #sayEarlyAgain(): void {
    const early = this.#early;
    if (!early) return;
    this.#early = undefined;
    this.store.forgetCalls();
    for (const say of early) say();
  }

  #watchStability(): void {
    const subscription = this.injector.get(ApplicationRef).isStable.subscribe((isStable) => {
      if (!isStable || this.flow.transition || this.injector.destroyed) return;
      if (!untracked(() => this.store.settle()) && !this.#isServer) return;
      // The handover is written with the head, even if a call has written that already.
      if (this.#isDeferred) this.document.written = undefined;
      this.#isDeferred = false;
      this.write();
    });
    this.injector.get(DestroyRef).onDestroy(() => subscription.unsubscribe());
  }

  #writePage(): void {
    const { store } = this;
    this.#reactions = 0;
    if (!this.#isDeferred) return this.write();
    untracked(() => store.judgeTitles());
    // The page's own code may ask `Title` for what Angular's strategy would have written.
    const title = store.page.routes.filter(({ title }) => title).at(-1)?.title;
    if (title && !store.page.hasOwnStrategy && !this.document.written)
      this.document.writeBareTitle(title);
  }

  #react(): void {
    const { flow } = this;
    if (
      !this.#isStarted ||
      flow.transition ||
      this.#reactions >= MAX_REACTIONS ||
      !flow.noteEdits()
    )
      return;
    this.#reactions++;
    this.write();
  }
}
