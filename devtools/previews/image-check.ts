import { signal, type NgZone } from '@angular/core';

/** `overdue` is an image that has neither loaded nor failed in time. It may still do either. */
export type ImageState = 'loading' | 'loaded' | 'broken' | 'overdue';

export const TIMEOUT_SECONDS = 10;

/** The pause after each failure. There are only a few, so that an open tab leaves a server alone. */
const RETRY_SECONDS = [1, 2, 5, 10, 30];

/** Loads one image, and tries a few more times if that fails. */
export class ImageCheck {
  readonly #state = signal<ImageState>('loading');
  readonly #pauses = [...RETRY_SECONDS];
  readonly #address: string;
  readonly #image: HTMLImageElement;
  readonly #zone: NgZone;
  #isRequesting = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** A broken image stays broken while it is tried again, so that its finding doesn't flicker. */
  readonly state = this.#state.asReadonly();

  constructor(address: string, document: Document, zone: NgZone) {
    this.#address = address;
    this.#zone = zone;
    this.#image = document.createElement('img');
    this.#image.referrerPolicy = 'no-referrer';
    this.#image.onload = () => this.#answered('loaded');
    this.#image.onerror = () => this.#answered('broken');
    this.#request();
    this.#schedule(TIMEOUT_SECONDS, () => this.#state.set('overdue'));
  }

  /** Asks for the image again, if it is broken. */
  retry(): void {
    if (!this.#isRequesting && this.#state() === 'broken') this.#request();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#image.onload = this.#image.onerror = null;
    // Frees the connection of a request that hangs.
    this.#image.removeAttribute('src');
  }

  #request(): void {
    this.#isRequesting = true;
    this.#image.src = this.#address;
  }

  #answered(state: 'loaded' | 'broken'): void {
    clearTimeout(this.#timer);
    this.#isRequesting = false;
    this.#state.set(state);
    const pause = state === 'broken' && this.#pauses.shift();
    if (pause) this.#schedule(pause, () => this.retry());
  }

  /** In Angular's zone, a timer would keep the app from becoming stable. */
  #schedule(seconds: number, action: () => void): void {
    this.#timer = this.#zone.runOutsideAngular(() => setTimeout(action, seconds * 1000));
  }
}
