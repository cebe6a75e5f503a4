import { entityTag } from 'ngx-seo-head/internal/site';
import { createHash } from 'node:crypto';
import { CardCache, type Drawn } from './card-cache';
import type { CardDesign } from './options';
import { openPainter, type Painter } from './painter';
import type { PageCard } from './read-card';
import type { Settings } from './settings';
import { Flights, Turns } from './turns';

/** Gives the image of a page's card. It is drawn once for what it shows, whatever URL asks. */
export class Cards {
  /** A part of the design is missing from the cards, so no cache should keep one for long. */
  isFaulty = false;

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

  async imageOf(page: PageCard): Promise<Drawn> {
    // The default card shows neither, and a route may answer any number of paths alike.
    const shown = this.design.template ? page : { ...page, path: '', jsonLd: [] };
    const key = createHash('sha256').update(JSON.stringify(shown)).digest('base64');
    return (
      this.#cache.get(key) ??
      this.#draws.join(key, async () => {
        const painter = await (this.#painter ??= this.#open());
        const png = await this.#turns.take(() =>
          painter.draw(page, (warning) => this.#report(`${warning}. Add a font to \`fonts\``)),
        );
        const drawn = { png, tag: await entityTag(png) };
        this.#cache.add(key, drawn);
        return drawn;
      })
    );
  }

  /** Not before the first card, as a build runs the server's code too, where its files are not yet. */
  async #open(): Promise<Painter> {
    const painter = await openPainter(this.design, this.settings.limit);
    for (const fault of painter.faults) this.#report(fault.message, fault.cause);
    this.isFaulty = painter.faults.length > 0;
    return painter;
  }

  #report(message: string, cause?: unknown): void {
    this.settings.report(new Error(`ngx-seo-head: ${message}.`, cause ? { cause } : {}));
  }
}
