import {
  afterNextRender,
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
import { HeadStore, type Resolved } from '../head/head-store';
import type { Page } from '../head/page';
import { SEO_OPTIONS } from '../head/tokens';
import { Transition } from '../head/transition';
import { ActiveRoutes } from '../router/active-routes';
import { Addresses } from '../router/addresses';
import { watchRouter } from '../router/watch-router';
import { warnAboutHead } from '../warnings/warn-about-head';
import { HeadDocument } from './head-document';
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
  /** Set while a navigation is under way. */
  transition: Transition | undefined;
  /** How many navigations have led to a page. */
  landings = 0;

  readonly #isServer = isServer();
  readonly #writeStatus = statusWriter(this.addresses);
  /** What was said before the options could be read. It is said again once they can. */
  #early: (() => void)[] | undefined = inject(SEO_OPTIONS, { optional: true }) ? [] : undefined;
  #init: ApplicationInitStatus | undefined;
  #isStarted = false;
  /** A server needs the head once, when the app is stable. Only a service's call is written sooner. */
  #isDeferred = this.#isServer;
  #isBeforePages = true;
  #reactions = 0;
  #written: Resolved | undefined;
  #isEdited = false;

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
    this.#isDeferred &&= !this.#hasRoot();
    untracked(() => {
      this.#readAddress();
      this.#watchRouter();
      this.#sayEarlyAgain();
      this.#watchStability();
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
      if (this.transition && !hasOwner) return this.transition.addForNextPage(change);
      change();
      this.store.invalidate();
    });
  }

  write(): void {
    untracked(() => {
      const { store, document } = this;
      // What the server wrote is better than anything that can be said without the options.
      if (this.injector.destroyed || (document.server && !store.reader.bases())) return;
      this.#noteEdits();
      store.judgeTitles();
      const resolved = store.resolved();
      if (this.#isEdited || resolved !== this.#written) {
        this.#isEdited = false;
        document.write((this.#written = resolved));
        this.#writeStatus(resolved.head.get('status')?.status);
        if (
          (typeof ngServerMode === 'undefined' || ngServerMode) &&
          this.#isServer &&
          !this.#isDeferred
        ) {
          writeHandover(document.element, store, {
            others: document.othersOfPage(),
            lang: document.foundLang ?? null,
          });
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
    const isOfPage = !this.#isServer && server.page === pageMark(store.page.shownPath);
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

  #watchRouter(): void {
    const { store } = this;
    watchRouter(this.injector, this.routes, this.addresses, {
      found: (page) => {
        this.#isBeforePages = false;
        store.show(page);
      },
      started: (isUnderWay) => {
        if (!isUnderWay) this.#beginPages();
        this.transition?.end(false);
        this.transition = new Transition();
        if (!isUnderWay) return;
        // Resolvers may have run, and the root component may be yet to come.
        this.#isBeforePages = false;
        this.#noteEdits();
        this.transition.advance();
        this.#isBeforePages = !this.#hasRoot();
      },
      advanced: () => {
        this.#beginPages();
        this.transition?.advance();
      },
      deactivated: () => {
        this.#noteEdits();
        this.transition?.giveLatestToOldPage();
      },
      cancelled: () => {
        this.#isBeforePages = false;
        this.#noteEdits();
        this.#endTransition(false);
      },
      landed: (page) => this.#land(page),
    });
  }

  #watchStability(): void {
    const subscription = this.injector.get(ApplicationRef).isStable.subscribe((isStable) => {
      if (!isStable || this.transition || this.injector.destroyed) return;
      untracked(() => this.store.settle());
      if (!this.#isServer) return;
      this.#isEdited ||= this.#isDeferred;
      this.#isDeferred = false;
      this.write();
    });
    this.injector.get(DestroyRef).onDestroy(() => subscription.unsubscribe());
  }

  #hasRoot(): boolean {
    return this.injector.get(ApplicationRef).components.length > 0;
  }

  #beginPages(): void {
    this.#noteEdits();
    if (this.#isBeforePages) this.document.beginPages();
    this.#isBeforePages = false;
  }

  #land(page: Page): void {
    const { store } = this;
    this.#isBeforePages = false;
    this.transition ??= new Transition();
    this.#noteEdits();
    // Only its first navigation tells which routes an address leads to.
    const isNew =
      page.shownPath !== store.page.shownPath ||
      (this.landings > 0 && page.path !== store.page.path);
    if (isNew) store.leave(page.hasView && !this.#isServer ? this.#written?.head : undefined);
    this.landings++;
    this.#reactions = 0;
    store.show(page);
    this.#endTransition(true);

    const { hold } = store;
    if (isNew && hold) {
      const rendered = (): void => {
        if (store.hold !== hold) return;
        store.hold = undefined;
        store.invalidate();
        this.write();
      };
      untracked(() => afterNextRender(rendered, { injector: this.injector }));
    }
    if (!this.#isDeferred) return this.write();
    untracked(() => store.judgeTitles());
    const title = page.hasOwnStrategy
      ? undefined
      : page.routes
          .map(({ title }) => title)
          .filter(Boolean)
          .pop();
    if (title && !store.sources.calls.size) this.document.writeBareTitle(title);
  }

  #endTransition(hasLanded: boolean): void {
    const { transition } = this;
    this.transition = undefined;
    untracked(() => transition?.end(hasLanded));
    this.store.invalidate();
  }

  /** Takes in what other code has made of the head, and tells whether there was anything. */
  #noteEdits(): boolean {
    const edits = this.document.readEdits();
    const isBeforePages = this.#isBeforePages;
    for (const edit of edits) {
      const note = (): void => this.store.note(edit, isBeforePages);
      if (this.transition && !isBeforePages) this.transition.addForNextPage(note);
      else note();
    }
    this.#isEdited ||= edits.length > 0;
    return edits.length > 0;
  }

  #react(): void {
    if (
      !this.#isStarted ||
      this.transition ||
      this.#reactions >= MAX_REACTIONS ||
      !this.#noteEdits()
    )
      return;
    this.#reactions++;
    this.write();
  }
}
