import { signal, untracked } from '@angular/core';
import type { DevWarning, Refusal } from 'ngx-seo-head/internal';
import type { HeadState } from '../state/head-state';

/**
 * Keeps the warnings about the page that is shown, for the inspector. The console has each only
 * once, and none that is turned off. For development builds.
 */
export class WarningLog {
  readonly #ofHead = signal<readonly DevWarning[]>([]);
  readonly #ofCalls = signal<readonly DevWarning[]>([]);
  /** By the text that was given to the translator. */
  readonly #ofErasedTexts = signal<ReadonlyMap<string, DevWarning>>(new Map());
  /** A call during a navigation is listed on the page at which that ends. */
  #waiting: DevWarning[] = [];
  #isNavigating = false;
  #page: string | undefined;

  /** @param refusals Those of the page's sources, which tell what texts the page has. */
  list(refusals: readonly Refusal[]): DevWarning[] {
    const erased = refusals.flatMap(({ blankText, source }) => {
      const warning = blankText && this.#ofErasedTexts().get(blankText);
      return warning ? [{ ...warning, source }] : [];
    });
    const all = [...this.#ofHead(), ...this.#ofCalls(), ...erased];
    return [...new Map(all.map((it) => [`${it.message} ${it.source}`, it])).values()];
  }

  /** Hears of each event that the state has applied. */
  applied({ page, isNavigating }: HeadState): void {
    const address = `${page.matrixPath} ${page.shownPath}`;
    if (address !== this.#page) {
      untracked(() => [this.#ofHead, this.#ofCalls].forEach((warnings) => warnings.set([])));
    }
    this.#page = address;
    this.#isNavigating = isNavigating;
    if (!isNavigating) for (const warning of this.#waiting.splice(0)) this.callFaulted(warning);
  }

  /** @param keptRule A rule that could not be checked again, so that its earlier warnings stand. */
  headChecked(warnings: DevWarning[], keptRule?: DevWarning['rule']): void {
    this.#ofHead.update((earlier) => [
      ...earlier.filter((it) => it.rule === keptRule),
      ...warnings,
    ]);
  }

  callFaulted(warning: DevWarning): void {
    if (this.#isNavigating) return void this.#waiting.push(warning);
    untracked(() => {
      const earlier = this.#ofCalls();
      if (earlier.every(({ message }) => message !== warning.message))
        this.#ofCalls.set([...earlier, warning]);
    });
  }

  textErased(text: string, warning: DevWarning): void {
    this.#ofErasedTexts.update((earlier) => new Map(earlier).set(text, warning));
  }
}
