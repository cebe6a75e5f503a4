import { computed, inject, Injectable, type Signal } from '@angular/core';
import type { ResolvedTag, SeoFields } from 'ngx-seo-head/internal';
import { EventQueue } from '../queue/event-queue';
import { LinkService } from './link.service';

/**
 * Sets and reads the head from code. Fields set by a direct call are written before the call
 * returns, and last until the URL path changes. During a navigation, they apply to the new page and
 * are written with it. To tie fields to a component or service instead, use `injectSeo`.
 */
@Injectable({ providedIn: 'root' })
export class SeoMetaService {
  readonly #queue = inject(EventQueue);

  /**
   * The tags of the head, each with the source that set it. In the lazy build, it is empty until
   * the engine has loaded.
   */
  readonly tags: Signal<readonly ResolvedTag[]> = computed(() => this.#queue.tags());

  constructor() {
    // It writes the links that these fields give.
    inject(LinkService);
  }

  /**
   * Sets fields, replacing those of earlier calls.
   *
   * @param owner Leave it out. `<ngx-seo>`, `appSeo`, `bindSeo` and `injectSeo` use it internally.
   */
  applyRouteMeta(fields: SeoFields | null | undefined, owner?: unknown): void {
    this.#queue.send({ type: 'replace', fields, owner });
  }

  /**
   * Sets the given fields, and keeps the others from earlier calls.
   *
   * @param owner Leave it out. `injectSeo` uses it internally.
   */
  patch(fields: SeoFields | null | undefined, owner?: unknown): void {
    this.#queue.send({ type: 'patch', fields, owner });
  }

  /**
   * Replaces the fields of earlier calls with the path config's entry for `path`, if it has one.
   */
  updateForPath(path: string): void {
    this.#queue.send({ type: 'updateForPath', path });
  }

  /** Removes the fields of earlier calls. */
  reset(): void {
    this.applyRouteMeta(undefined);
  }

  /**
   * Re-evaluates the `data.seo` functions of the active routes, the defaults and the path config.
   */
  refresh(): void {
    this.#queue.send({ type: 'refresh' });
  }
}
