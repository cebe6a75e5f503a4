import { computed, ErrorHandler, inject, Injectable, Injector, signal } from '@angular/core';
import { SeoMetaService, type ResolvedTag } from 'ngx-seo-head';

/** Keeps the values that the library refused, so that a half-typed control explains itself. */
@Injectable({ providedIn: 'root' })
export class Refusals extends ErrorHandler {
  readonly #injector = inject(Injector);
  readonly #all = signal<{ message: string; head: readonly ResolvedTag[] }[]>([]);

  /** The messages that concern the head as it stands. */
  readonly messages = computed(() =>
    this.#all()
      .filter(({ head }) => head === this.#head())
      .map(({ message }) => message),
  );

  override handleError(error: unknown): void {
    const [, message] = /ngx-seo-head: (refused .*)/s.exec(String(error)) ?? [];
    if (message) this.#all.update((all) => [...all, { message, head: this.#head() }]);
    else super.handleError(error);
  }

  #head(): readonly ResolvedTag[] {
    return this.#injector.get(SeoMetaService).tags();
  }
}
