import type { CardFormat } from 'ngx-seo-head/internal';
import { entityTag } from 'ngx-seo-head/internal/site';
import { CardCache, hashOf, type Drawn } from './card-cache';
import type { CardDesign } from './options';
import { openPainter, type Painter } from './painter';
import type { PageCard } from './read-card';
import type { Settings } from './settings';
import { Flights, Turns } from './turns';

/** Gives the image of a page's card. It is drawn once for what it shows, whatever URL asks. */
export class Cards {
  readonly #cache: CardCache;
  readonly #turns: Turns;
  readonly #draws = new Flights<Drawn>();
  #painter: Promise<Painter> | undefined;

  constructor(
    private readonly design: CardDesign,
    private readonly settings: Settings,
  ) {
    this.#cache = new CardCache(settings.cacheBytes);
    this.#turns = new Turns(settings.concurrency);
  }

  /** The card that `imageOf` gave with this key, if it is still in memory. */
  cached(key: string): Drawn | undefined {
    return this.#cache.get(key);
  }

  async imageOf(page: PageCard, format: CardFormat): Promise<Drawn> {
    // The default card shows neither, and a route may answer any number of paths alike.
    const shown = this.design.template ? page : { ...page, path: '', jsonLd: [] };
    const key = hashOf([shown, format]);
    return (
      this.#cache.get(key) ??
      this.#draws.join(key, async () => {
        const painter = await (this.#painter ??= this.#open());
        const painting = await this.#turns.take(() => painter.draw(page, format));
        const drawn = { ...painting, key, tag: await entityTag(painting.bytes) };
        this.#cache.add(drawn);
        return drawn;
      })
    );
  }

  /** Not before the first card, as a build runs the server's code too, where its files are not yet. */
  async #open(): Promise<Painter> {
    const painter = await openPainter(this.design, {
      limit: this.settings.limit,
      fontAdvice: 'Add a font to `fonts`',
      warn: (warning) => this.#report(warning),
    });
    for (const fault of painter.faults) this.#report(fault.message, fault.cause);
    return painter;
  }

  #report(message: string, cause?: unknown): void {
    this.settings.report(new Error(`ngx-seo-head: ${message}.`, cause ? { cause } : {}));
  }
}
