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

/** Rejects with a reason as soon as `whyLate` gives one. It is asked a few times a second. */
export async function watched<T>(work: PromiseLike<T>, whyLate: () => string | false): Promise<T> {
  let timer: ReturnType<typeof setInterval> | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setInterval(() => {
      const reason = whyLate();
      if (reason) reject(new Error(reason));
    }, 50);
  });
  try {
    return await Promise.race([work, late]);
  } finally {
    clearInterval(timer);
  }
}
