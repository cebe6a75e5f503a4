import { DOCUMENT } from '@angular/common';
import {
  DestroyRef,
  effect,
  inject,
  Injectable,
  NgZone,
  signal,
  untracked,
  type Signal,
} from '@angular/core';
import { ImageCheck, type ImageState } from './image-check';

/** After these, a file may be there: the developer is back from the editor, or is online again. */
const RETRY_EVENTS = ['focus', 'online'];

/** Knows whether images load. The findings and the cards share one check of each, so they agree. */
@Injectable({ providedIn: 'root' })
export class ImageChecks {
  readonly #document = inject(DOCUMENT);
  readonly #zone = inject(NgZone);
  /** The addresses that each caller of `watch` needs now. */
  readonly #watched = new Map<Signal<string[]>, string[]>();
  readonly #checks = signal<ReadonlyMap<string, ImageCheck>>(new Map());

  constructor() {
    const window = this.#document.defaultView;
    const retry = (): void => this.retryBroken();
    for (const type of RETRY_EVENTS) window?.addEventListener(type, retry);
    inject(DestroyRef).onDestroy(() => {
      for (const type of RETRY_EVENTS) window?.removeEventListener(type, retry);
    });
  }

  /** Checks these images until the caller is destroyed. Needs an injection context. */
  watch(addresses: Signal<string[]>): void {
    effect(() => {
      this.#watched.set(addresses, addresses());
      untracked(() => this.#update());
    });
    inject(DestroyRef).onDestroy(() => {
      this.#watched.delete(addresses);
      untracked(() => this.#update());
    });
  }

  stateOf(address: string): ImageState {
    return this.#checks().get(address)?.state() ?? 'loading';
  }

  retryBroken(): void {
    untracked(() => this.#checks().forEach((check) => check.retry()));
  }

  /** Starts a check for each new address, and stops those that are no longer watched. */
  #update(): void {
    const before = this.#checks();
    const checks = new Map<string, ImageCheck>();
    for (const address of new Set([...this.#watched.values()].flat())) {
      const check = before.get(address) ?? new ImageCheck(address, this.#document, this.#zone);
      checks.set(address, check);
    }
    for (const [address, check] of before) if (!checks.has(address)) check.stop();
    this.#checks.set(checks);
  }
}
