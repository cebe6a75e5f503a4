import { DOCUMENT } from '@angular/common';
import {
  ApplicationRef,
  computed,
  DestroyRef,
  inject,
  Injectable,
  NgZone,
  signal,
} from '@angular/core';
import { SeoMetaService } from 'ngx-seo-head';
import { isNoindex, provenanceOf } from 'ngx-seo-head/internal';
import { FirstPage } from '../first-page';
import { ServerResponse } from '../server-response';
import { compareText, type Comparison } from './compare-text';
import { onHotUpdate } from './hot-update';
import { onPageUse } from './page-use';
import type { SentText } from './sent-text';
import { shownTexts } from './shown-text';

/** In milliseconds. Some apps are never stable. */
const WAIT = { afterChange: 200, untilStable: 5000 };

const CHANGES: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['class', 'style', 'hidden', 'open'],
};

/** What is known of the page's content: a comparison, or why there is none. */
export type ContentResult =
  | Comparison
  | { type: 'loading' | 'not-rendered' | 'navigated' | 'noindex' | 'interrupted' | 'edited' };

/**
 * Compares the first page's text with the server's at each change, until the page is used or left.
 * Text that comes after a click may be the answer to it, which no server could have sent.
 */
@Injectable({ providedIn: 'root' })
export class ContentCheck {
  readonly #document = inject(DOCUMENT);
  readonly #zone = inject(NgZone);
  readonly #tags = inject(SeoMetaService).tags;
  readonly #sent = inject(ServerResponse).text;
  readonly #firstPage = inject(FirstPage);
  readonly #compared = signal<ContentResult>({ type: 'loading' });
  readonly #hasEnded = signal(false);

  /** True once later changes of the page are left out. */
  readonly hasEnded = this.#hasEnded.asReadonly();

  readonly result = computed((): ContentResult => {
    if (!this.#sent) return { type: 'not-rendered' };
    if (!this.#firstPage.isShown()) return { type: 'navigated' };
    const { head, site } = provenanceOf(this.#tags()) ?? {};
    // A site that is hidden as a whole, as on a developer's machine, is indexed somewhere else.
    if (head && isNoindex(head) && site?.indexable !== false) return { type: 'noindex' };
    return this.#compared();
  });

  constructor() {
    const sent = this.#sent;
    if (!sent) return;
    const app = inject(ApplicationRef);
    // Inside the zone, a timer would keep the app from being stable.
    inject(DestroyRef).onDestroy(this.#zone.runOutsideAngular(() => this.#watch(sent, app)));
  }

  /** Gives the function that ends the watch. */
  #watch(sent: SentText, app: ApplicationRef): () => void {
    let isLoaded = false;
    let next: ReturnType<typeof setTimeout> | undefined;

    const compare = (): void => {
      next = undefined;
      if (!this.#firstPage.isShown()) return stop();
      const comparison = compareText(shownTexts(this.#document), sent);
      // While the app loads, its text may be yet to come.
      if (isLoaded || comparison.type === 'missing') this.#compared.set(comparison);
    };
    const compareSoon = (): void => {
      next ??= this.#zone.runOutsideAngular(() => setTimeout(compare, WAIT.afterChange));
    };
    const loaded = (): void => {
      isLoaded = true;
      compareSoon();
    };

    const observer = new MutationObserver(compareSoon);
    observer.observe(this.#document.body, CHANGES);
    const limit = setTimeout(loaded, WAIT.untilStable);
    const stability = app.isStable.subscribe((isStable) => isStable && !isLoaded && loaded());
    const stopListening = onPageUse(() => {
      clearTimeout(next);
      compare();
      stop();
      if (this.#compared().type === 'loading') this.#compared.set({ type: 'interrupted' });
      this.#hasEnded.set(true);
    });
    // The server's HTML is then older than the app, so new text says nothing about the server.
    const stopUpdates = onHotUpdate(() => {
      stop();
      if (this.#compared().type !== 'missing') this.#compared.set({ type: 'edited' });
    });
    const stop = (): void => {
      observer.disconnect();
      stability.unsubscribe();
      stopListening();
      stopUpdates();
      [limit, next].forEach(clearTimeout);
    };
    compareSoon();
    return stop;
  }
}
