import { inject, Injectable, untracked, type Signal } from '@angular/core';
import { type ResolvedTag, type SeoFields } from 'ngx-seo-head/internal';
import { HeadStore } from '../store/head-store';
import { pathName } from '../store/source-reader';

const NAME = 'SeoMetaService';

/**
 * Sets the head from code. What it is told lasts until the path changes, and is written before the
 * call returns. A call during a navigation belongs to the new page, and waits for it.
 */
@Injectable({ providedIn: 'root' })
export class SeoMetaService {
  readonly #store = inject(HeadStore);

  /** The tags of the head, each with the source that set it. */
  readonly tags: Signal<readonly ResolvedTag[]> = this.#store.tags;

  /** Replaces the fields of earlier calls. */
  applyRouteMeta(fields: SeoFields | null | undefined): void {
    this.#store.call(NAME, NAME, fields);
  }

  /** Adds to the fields of earlier calls. */
  patch(fields: SeoFields | null | undefined): void {
    this.#store.call(NAME, NAME, fields, 'add');
  }

  /** Replaces the fields of earlier calls with a path's config entry, if it has one. */
  updateForPath(path: string): void {
    const entry = this.#store.reader.findConfig(path);
    if (entry) this.#store.call(NAME, pathName(entry), entry.fields);
  }

  /** Withdraws the fields of earlier calls. */
  reset(): void {
    this.applyRouteMeta(undefined);
  }

  /** Runs the functions of the active routes and the defaults again, for state that is no signal. */
  refresh(): void {
    untracked(() => this.#store.reader.refresh());
    this.#store.write();
  }
}
