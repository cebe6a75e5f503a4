/** A drawn card, with its ETag. */
export interface Drawn {
  png: Uint8Array<ArrayBuffer>;
  tag: string;
}

/** Keeps the cards that were asked for last, up to a number of bytes. */
export class CardCache {
  /** The one that was asked for longest ago is first. */
  readonly #cards = new Map<string, Drawn>();
  #bytes = 0;

  constructor(private readonly maxBytes: number) {}

  get(key: string): Drawn | undefined {
    const card = this.#cards.get(key);
    if (card && this.#cards.delete(key)) this.#cards.set(key, card);
    return card;
  }

  /** Adds a card that is not in the cache. */
  add(key: string, card: Drawn): void {
    this.#cards.set(key, card);
    this.#bytes += card.png.length;
    for (const [oldest, { png }] of this.#cards) {
      if (this.#bytes <= this.maxBytes) break;
      this.#cards.delete(oldest);
      this.#bytes -= png.length;
    }
  }
}
