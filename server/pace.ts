/** How long a build may keep the thread, in milliseconds, before pages get a turn. */
const SLICE = 8;
/** The clock is read once in this many steps. */
const STEPS = 64;

/** Lets a long loop make way for page renders. */
export class Pace {
  #steps = 0;
  #until = Date.now() + SLICE;

  /** Tells whether it is time to `rest`. Asking costs no promise. */
  get isDue(): boolean {
    // On an edge runtime the clock stands still until the next wait, so the steps count too.
    return ++this.#steps % STEPS === 0 && (Date.now() >= this.#until || this.#steps > 20_000);
  }

  async rest(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve));
    this.#steps = 0;
    this.#until = Date.now() + SLICE;
  }
}
