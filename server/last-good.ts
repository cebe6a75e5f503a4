const MAX_PAUSE = 60_000;

/** Keeps the last good result of a slow build, and runs one build at a time. */
export class LastGood<Result> {
  #result: Result | undefined;
  #building: Promise<void> | undefined;
  #dueAt = 0;
  #failures = 0;

  constructor(
    readonly maxAge: number,
    readonly onError: (error: Error) => void,
  ) {}

  /** Seconds until a build may begin again, at least one. */
  get retryAfter(): number {
    return Math.max(1, Math.ceil((this.#dueAt - Date.now()) / 1000));
  }

  /** Begins a build if one is due, and waits for it only if there is no earlier result. */
  async get(build: () => Promise<Result>): Promise<Result | undefined> {
    if (Date.now() >= this.#dueAt)
      this.#building ??= this.#run(build).finally(() => (this.#building = undefined));
    if (!this.#result) await this.#building;
    return this.#result;
  }

  async #run(build: () => Promise<Result>): Promise<void> {
    try {
      this.#result = await build();
      this.#failures = 0;
      this.#dueAt = Date.now() + this.maxAge * 1000;
    } catch (error) {
      // One failure may be chance. After more, what is down gets longer and longer to recover.
      this.#dueAt = Date.now() + Math.min(MAX_PAUSE, (2 ** this.#failures++ - 1) * 1000);
      this.onError(error as Error);
    }
  }
}
