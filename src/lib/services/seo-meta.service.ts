import { computed, inject, Injectable, untracked, type Signal } from '@angular/core';
import type { Origin, ResolvedTag, SeoFields } from 'ngx-seo-head/internal';
import { CALL_RANK } from '../head/head-store';
import { Owner } from '../head/owner';
import type { Voice } from '../head/voice';
import { HeadSync } from './head-sync';
import { LinkService } from './link.service';
import { callUnowned } from './unowned-call';

const NAME = 'SeoMetaService';

/**
 * Takes the fields of every component, directive and caller. What it is told with no owner lasts
 * until the path changes, and is written before the call returns; during a navigation, it belongs
 * to the new page and waits for it. `injectSeo` gives calls an owner.
 */
@Injectable({ providedIn: 'root' })
export class SeoMetaService {
  readonly #sync = inject(HeadSync);
  readonly #reader = this.#sync.store.reader;

  /** The tags of the head, each with the source that set it. */
  readonly tags: Signal<readonly ResolvedTag[]> = computed(() => {
    untracked(() => this.#sync.prepare());
    return this.#sync.store.tags();
  });

  constructor() {
    // It writes the links that these fields give.
    inject(LinkService);
  }

  /**
   * Replaces the fields of earlier calls.
   * @param owner Opaque. `<ngx-seo>`, `appSeo`, `bindSeo` and `injectSeo` pass theirs.
   */
  applyRouteMeta(fields: SeoFields | null | undefined, owner?: unknown): void {
    const reader = this.#reader;
    this.#say(owner, (origin) => {
      const isRouteData = owner instanceof Owner && owner.kind === 'route data';
      const source = isRouteData
        ? reader.configured(() => fields, origin)
        : reader.given(fields, origin);
      return (voice) => voice.replace(source);
    });
  }

  /**
   * Adds to the fields of earlier calls.
   * @param owner Opaque. `injectSeo` passes its own.
   */
  patch(fields: SeoFields | null | undefined, owner?: unknown): void {
    this.#say(owner, (origin) => {
      const layer = this.#reader.read(fields, origin);
      return (voice) => voice.patch(layer);
    });
  }

  /** Replaces the fields of earlier calls with a path's config entry, if it has one. */
  updateForPath(path: string): void {
    const entry = this.#reader.pathConfig(this.#sync.addresses.segmentsOf(path), CALL_RANK);
    if (entry) this.#say(undefined, () => (voice) => voice.replace(entry));
  }

  /** Withdraws the fields of earlier calls. */
  reset(): void {
    this.applyRouteMeta(undefined);
  }

  /** Reads the active routes' functions, the defaults and the path config again. */
  refresh(): void {
    this.#sync.change(() => () => this.#sync.store.refresh(), true);
    this.#sync.write();
  }

  #say(owner: unknown, read: (origin: Origin) => (voice: Voice) => void): void {
    const sync = this.#sync;
    if (!(owner instanceof Owner)) {
      callUnowned(sync, NAME, () => read({ name: NAME, rank: CALL_RANK }));
    } else if (!owner.isDestroyed) {
      sync.change(() => read(owner.origin).bind(null, owner.voice), true);
      if (!owner.isBatched && owner.place() !== -1) sync.write();
    }
  }
}
