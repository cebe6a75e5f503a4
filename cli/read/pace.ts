import { LimitError, PAUSES } from 'ngx-seo-head/internal/site';

/** The longest pause between two tries, which is a second. Tests shorten it, and all that counts in it. */
export const second = (): number => PAUSES[1];

export const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** How far the pace stays below a rate that was refused. */
const MARGIN = 1.25;
/** Each answer shortens the interval by this share, or by less where a refusal costs a long wait. */
const SPEED_UP = 0.01;

export interface Refusal {
  status: number;
  /** The milliseconds that its `Retry-After` asks for. */
  asked: number;
}

/** A pace that would have avoided a refusal. */
export interface Slowdown {
  interval: number;
  /** The wait that the server asked for with it. */
  pause: number;
}

/** When the next request to a server may start. Until it is slowed down or held, that is at once. */
export class Pace {
  /** Between the starts of two requests. */
  #interval = 0;
  /** Kept to after a hold, until it is known whether a limit was the cause. */
  #trialInterval = 0;
  #speedUp = SPEED_UP;
  #nextStart = 0;
  #line: Promise<unknown> = Promise.resolve();
  /** When each answer of the last second came. */
  readonly #answers: number[] = [];
  /** In any one second so far. */
  #mostAnswers = 0;

  get isSlowed(): boolean {
    return this.#interval > second() / 1000;
  }

  /** Requests get their turns in the order in which they ask. */
  turn(deadline: number): Promise<void> {
    const turn = this.#line.then(async () => {
      // Another refusal may put it off while it waits.
      while (this.#nextStart - Date.now() >= 1) {
        if (this.#nextStart > deadline)
          throw new LimitError('the server limits its rate, and the time ran out');
        await sleep(this.#nextStart - Date.now());
      }
      this.#nextStart = Date.now() + Math.max(this.#interval, this.#trialInterval);
    });
    this.#line = turn.catch(() => undefined);
    return turn;
  }

  /** Starts no request for a while, and then tries a slower pace. */
  hold(pause: number, trial: Slowdown | undefined): void {
    this.#trialInterval = Math.max(this.#trialInterval, trial?.interval ?? 0);
    this.#nextStart = Math.max(this.#nextStart, Date.now() + pause);
  }

  endTrial(): void {
    this.#trialInterval = 0;
  }

  answered(): void {
    this.#answers.push(Date.now());
    while (this.#answers[0] < Date.now() - second()) this.#answers.shift();
    this.#mostAnswers = Math.max(this.#mostAnswers, this.#answers.length);
    this.#interval *= 1 - this.#speedUp;
  }

  /** For a refusal that has just come: a little slower than the server has lately answered. */
  slowdownFor({ status, asked }: Refusal, earlier: Slowdown | undefined): Slowdown {
    const answers = this.#answers.filter((time) => time >= Date.now() - second()).length;
    const measured = answers ? (MARGIN * second()) / answers : 0;
    // A crawl that has only begun has few answers, which says little of the limit.
    const largestStep = Math.max(second() / 8, this.#interval * 2.5);
    const wanted = Math.max(Math.min(measured, largestStep), this.#interval * MARGIN);
    // A server that gives 503 at random does so at any pace, so there a third of its best is enough.
    const isPlain = status === 503 && !asked;
    const longest = second() * Math.min(2, isPlain ? 3 / this.#mostAnswers : 2);
    return { interval: Math.max(Math.min(wanted, longest), earlier?.interval ?? 0), pause: asked };
  }

  slowDown({ interval, pause }: Slowdown): void {
    this.#interval = Math.max(this.#interval, interval);
    this.#speedUp = SPEED_UP / Math.min(Math.max(pause / second(), 1), 10);
  }
}
