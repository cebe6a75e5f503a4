import { FRESH_SECONDS } from './card-cache';

const MAX_PAGES = 10_000;

/** What a page's last render said of its card. */
export interface RecentPage {
  version: string;
  /** The card's key in the cache. */
  cardKey: string;
  /** Until this time, a request with that version needs no render. */
  freshUntil: number;
}

/** The pages that were rendered last and named a card. */
export class RecentPages {
  /** The one that was rendered longest ago is first. */
  readonly #pages = new Map<string, RecentPage>();

  get(key: string): RecentPage | undefined {
    return this.#pages.get(key);
  }

  remember(key: string, version: string, cardKey: string): void {
    this.forget(key);
    this.#pages.set(key, { version, cardKey, freshUntil: Date.now() + FRESH_SECONDS * 1000 });
    const [oldest] = this.#pages.keys();
    if (this.#pages.size > MAX_PAGES) this.forget(oldest);
  }

  forget(key: string): void {
    this.#pages.delete(key);
  }
}
