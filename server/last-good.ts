import { watched } from 'ngx-seo-head/internal/site';

const MAX_PAUSE = 60_000;
/** Past `maxTime`, a build has this long to fail by itself, and so to name what held it up. */
const GRACE = 1000;

interface Build {
  deadline: number;
  /** When its timer last ran. An edge runtime drops timers with the request that set them. */
  aliveAt: number;
  done: Promise<void>;
}

/** Keeps the last good result of a slow build, and runs one build at a time. */
export class LastGood<Result> {
  #result: Result | undefined;
  #build: Build | undefined;
  #dueAt = 0;
  #failures = 0;

  /** @param limits In seconds. */
  constructor(
    readonly limits: { maxAge: number; maxTime: number },
    readonly onError: (error: Error) => void,
  ) {}

  /** Seconds until a build may begin again, at least one. */
  get retryAfter(): number {
    return Math.max(1, Math.ceil((this.#dueAt - Date.now()) / 1000));
  }

  /**
   * Begins a build if one is due. It waits for that only if there is no earlier result, or if the
   * runtime dropped the build before, as it would drop this one too.
   */
  async get(
    make: (last: Result | undefined) => Promise<Result>,
    keepAlive: (work: Promise<void>) => void,
  ): Promise<Result | undefined> {
    const now = Date.now();
    let wasDropped = false;
    if (this.#build && now > this.#build.deadline) {
      wasDropped = now - this.#build.aliveAt > Math.min(GRACE, this.limits.maxTime * 500);
      this.#build = undefined;
      const advice =
        ", or pass the runtime's context to the handler, so that it can call waitUntil";
      this.onError(new Error(this.#overdue + (wasDropped ? advice : '')));
    }
    if (!this.#build && now >= this.#dueAt) keepAlive(this.#start(make).done);

    const build = this.#build;
    if (build && (!this.#result || wasDropped)) {
      // With a timer of this request's own, as the build's may be dropped.
      await watched(build.done, () => this.#whyLate(build)).catch(() => undefined);
    }
    return this.#result;
  }

  get #overdue(): string {
    return `it timed out after ${this.limits.maxTime} s. Raise sitemap.maxTime`;
  }

  #whyLate({ deadline }: Build): string | false {
    return Date.now() > deadline + GRACE && this.#overdue;
  }

  #start(make: (last: Result | undefined) => Promise<Result>): Build {
    const now = Date.now();
    const whyLate = (): string | false => {
      build.aliveAt = Date.now();
      return this.#whyLate(build);
    };
    const build: Build = {
      deadline: now + this.limits.maxTime * 1000,
      aliveAt: now,
      done: watched(make(this.#result), whyLate).then(
        (result) => this.#succeed(build, result),
        (error: Error) => this.#fail(build, error),
      ),
    };
    return (this.#build = build);
  }

  #succeed(build: Build, result: Result): void {
    // One that was given up may be older than what is served by now.
    if (this.#build !== build) return;
    this.#build = undefined;
    this.#result = result;
    this.#failures = 0;
    this.#dueAt = Date.now() + this.limits.maxAge * 1000;
  }

  #fail(build: Build, error: Error): void {
    if (this.#build === build) {
      this.#build = undefined;
      // One failure may be chance. After more, what is down gets longer and longer to recover.
      this.#dueAt = Date.now() + Math.min(MAX_PAUSE, (2 ** this.#failures++ - 1) * 1000);
    }
    this.onError(error);
  }
}
