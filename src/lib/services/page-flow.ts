import { afterNextRender, ApplicationRef, inject, Injector, untracked } from '@angular/core';
import type { HeadStore } from '../head/head-store';
import type { Page } from '../head/page';
import { Transition } from '../head/transition';
import type { RouterWatcher } from '../router/watch-router';
import type { HeadDocument } from './head-document';
import { isServer } from './platform';

/** Moves the store from page to page, and gives each change with no owner to the page it is for. */
export class PageFlow implements RouterWatcher {
  /** Set while a navigation is under way. */
  transition: Transition | undefined;
  /** How many navigations have led to a page. */
  landings = 0;

  readonly #injector = inject(Injector);
  readonly #isServer = isServer();
  readonly #store: HeadStore;
  readonly #document: HeadDocument;
  readonly #write: () => void;
  /** No page has had a chance to speak, so what other code does is meant for the whole site. */
  #isBeforePages = true;

  /** @param write Runs when a page has begun, and again when it has rendered. */
  constructor(store: HeadStore, document: HeadDocument, write: () => void) {
    this.#store = store;
    this.#document = document;
    this.#write = write;
  }

  found(page: Page): void {
    this.#isBeforePages = false;
    this.landings++;
    this.#store.show(page);
  }

  started(isUnderWay: boolean): void {
    if (!isUnderWay) this.#beginPages();
    this.transition?.end(false);
    this.transition = new Transition();
    if (!isUnderWay) return;
    // Resolvers may have run, and the root component may be yet to come.
    this.#isBeforePages = false;
    this.advanced();
    this.#isBeforePages = !this.#injector.get(ApplicationRef).components.length;
  }

  advanced(): void {
    this.#beginPages();
    this.transition?.advance();
  }

  deactivated(): void {
    this.noteEdits();
    this.transition?.giveLatestToOldPage();
  }

  cancelled(): void {
    this.#isBeforePages = false;
    this.noteEdits();
    this.#endTransition(false);
  }

  landed(page: Page): void {
    const store = this.#store;
    this.#isBeforePages = false;
    this.transition ??= new Transition();
    this.noteEdits();
    // Only its first navigation tells which routes an address leads to.
    const { path, shownPath } = store.page;
    if (page.shownPath !== shownPath || (this.landings > 0 && page.path !== path)) {
      store.leave(page, page.hasView && !this.#isServer ? this.#document.written?.head : undefined);
      this.#releaseOnRender();
    }
    this.landings++;
    store.show(page);
    this.#endTransition(true);
    this.#write();
  }

  /** Takes in what other code has made of the head, and tells whether there was anything. */
  noteEdits(): boolean {
    const edits = this.#document.readEdits();
    const isBeforePages = this.#isBeforePages;
    for (const edit of edits) {
      const note = (): void => this.#store.note(edit, isBeforePages);
      if (this.transition && !isBeforePages) this.transition.addForNextPage(note);
      else note();
    }
    return edits.length > 0;
  }

  #beginPages(): void {
    this.noteEdits();
    if (this.#isBeforePages) this.#document.beginPages();
    this.#isBeforePages = false;
  }

  #releaseOnRender(): void {
    const store = this.#store;
    const { hold } = store;
    const release = (): void => {
      if (store.hold !== hold) return;
      store.hold = undefined;
      store.invalidate();
      this.#write();
    };
    if (hold) untracked(() => afterNextRender(release, { injector: this.#injector }));
  }

  #endTransition(hasLanded: boolean): void {
    const { transition } = this;
    this.transition = undefined;
    untracked(() => transition?.end(hasLanded));
    this.#store.invalidate();
  }
}
