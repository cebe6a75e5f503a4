import { computed, signal } from '@angular/core';
import { listTags, provenanceOf, refusalOf, type Layer } from 'ngx-seo-head/internal';
import type { SourceReader } from './source-reader';
import type { StateEvent } from './state/events';
import { HeadState } from './state/head-state';
import { optionWarnings } from './warnings/option-warnings';

declare const ngDevMode: unknown;

/** The state as signals. They change with an event, and with the signals that a source reads. */
export class HeadStore {
  readonly state: HeadState;
  readonly #revision = signal(0);

  readonly ranked = computed(() => {
    this.#revision();
    return this.state.ranked();
  });

  readonly resolved = computed(() => this.state.resolve(this.ranked()));

  readonly tags = computed(() => {
    const { arranged, head, layers, page, site } = this.resolved();
    const tags = listTags(arranged, {
      head,
      layers,
      site,
      path: page.href ?? '/',
      ownDepth: page.ownDepth,
    });
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const ofSources = this.ranked().refusals!;
      provenanceOf(tags)!.refusals = [
        ...this.reader.refusalLog.ofOptions,
        ...ofSources.filter(({ blankText }) => !blankText),
        ...this.resolved().errors.map(refusalOf),
      ];
      provenanceOf(tags)!.warnings = () => [
        ...optionWarnings(this.reader.options()),
        ...this.reader.warningLog.list(ofSources),
      ];
    }
    return tags;
  });

  constructor(
    readonly reader: SourceReader,
    found: Layer,
  ) {
    this.state = new HeadState(reader, found, reader.hasOptions);
  }

  /** Tells whether the head may have changed. */
  apply(event: StateEvent): boolean {
    const isChanged = this.state.apply(event);
    if (typeof ngDevMode === 'undefined' || ngDevMode) this.reader.warningLog.applied(this.state);
    if (isChanged) this.#revision.update((revision) => revision + 1);
    return isChanged;
  }

  /** Makes an effect follow the events, and tells whether the head is worth reading now. */
  follow(): boolean {
    this.#revision();
    return !this.state.waitsForRender && this.reader.isReady();
  }
}
