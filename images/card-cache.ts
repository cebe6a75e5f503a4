import { createHash } from 'node:crypto';
import type { Painting } from './painter';

/** How long a page's render is trusted, and a card that may change is kept. */
export const FRESH_SECONDS = 60;

/** A drawn card, with its key in the cache and its ETag. */
export interface Drawn extends Painting {
  key: string;
  tag: string;
}

/** A short key for data of any size. */
export function hashOf(data: unknown): string {
  return createHash('sha256').update(JSON.stringify(data)).digest('base64');
}

/** Keeps the cards that were asked for last, up to a number of bytes. */
export class CardCache {
  /** The one that was asked for longest ago is first. */
  readonly #entries = new Map<string, { card: Drawn; expires: number }>();
  #bytes = 0;

  constructor(private readonly maxBytes: number) {}

  get(key: string): Drawn | undefined {
    const entry = this.#entries.get(key);
    this.#delete(key);
    if (!entry || Date.now() >= entry.expires) return undefined;
    this.#set(entry.card, entry.expires);
    return entry.card;
  }

  /** Adds a card that is not in the cache. One that lacks a part expires, as the part may come back. */
  add(card: Drawn): void {
    this.#set(card, card.isComplete ? Infinity : Date.now() + FRESH_SECONDS * 1000);
    for (const oldest of this.#entries.keys()) {
      if (this.#bytes <= this.maxBytes) break;
      this.#delete(oldest);
    }
  }

  #set(card: Drawn, expires: number): void {
    this.#entries.set(card.key, { card, expires });
    this.#bytes += card.bytes.length;
  }

  #delete(key: string): void {
    this.#bytes -= this.#entries.get(key)?.card.bytes.length ?? 0;
    this.#entries.delete(key);
  }
}
