import { computed, inject, Injectable, type Signal } from '@angular/core';
import type { ResolvedTag, SeoFields } from 'ngx-seo-head/internal';
import { EventQueue } from '../queue/event-queue';
import { LinkService } from './link.service';

/**
 * Takes the fields of every component, directive and caller. What it is told with no owner lasts
 * until the path changes, and is written before the call returns; during a navigation, it belongs
 * to the new page and waits for it. `injectSeo` gives calls an owner.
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
   * Replaces the fields of earlier calls.
   * @param owner Opaque. `<ngx-seo>`, `appSeo`, `bindSeo` and `injectSeo` pass theirs.
   */
  applyRouteMeta(fields: SeoFields | null | undefined, owner?: unknown): void {
    this.#queue.send({ type: 'replace', fields, owner });
  }

  /**
   * Adds to the fields of earlier calls.
   * @param owner Opaque. `injectSeo` passes its own.
   */
  patch(fields: SeoFields | null | undefined, owner?: unknown): void {
    this.#queue.send({ type: 'patch', fields, owner });
  }

  /** Replaces the fields of earlier calls with a path's config entry, if it has one. */
  updateForPath(path: string): void {
    this.#queue.send({ type: 'updateForPath', path });
  }

  /** Withdraws the fields of earlier calls. */
  reset(): void {
    this.applyRouteMeta(undefined);
  }

  /** Reads the active routes' functions, the defaults and the path config again. */
  refresh(): void {
    this.#queue.send({ type: 'refresh' });
  }
}
