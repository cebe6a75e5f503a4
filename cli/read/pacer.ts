import { OUTAGE, pauseAskedBy, PAUSES } from 'ngx-seo-head/internal/site';
import { Pace, second, sleep, type Refusal, type Slowdown } from './pace';
import type { Answer } from './request';

type Load = () => Promise<Answer>;

/** With no `Retry-After`, six pauses add up to about half a minute. */
const MAX_PAUSES = 6;
/** How long `Retry-After` may keep a request waiting while nothing gets through. */
const MAX_WAIT = 60_000;
/** Ends the tries of a page that always fails, on a server whose other pages keep recovering. */
const MAX_TRIES = 20;

/** Whether a status may mean that requests come too fast. nginx says so with 503. */
export function isBusy(status: number): boolean {
  return status === 429 || status === 503;
}

/** What has happened to a request since the server last let a refused one through. */
interface Wait {
  /** The server's count of recoveries when it began. */
  recoveries: number;
  pauses: number;
  milliseconds: number;
  /** What a URL that worked before gave, ahead of the last pause. */
  check?: 'works' | 'refused';
  /** How many such checks in a row have worked. */
  goodChecks: number;
}

/**
 * Sends all requests to one server, and slows them down if it limits their rate.
 *
 * A limit, a broken page and an outage look alike at first, so each gets a pause. A refused request
 * that then gets through is a _recovery_. It shows a limit, and only that lowers the pace. With no
 * recovery, a URL that worked before is asked for. If that still works, the page is broken. If
 * not, the pauses grow, until the server is taken to be down.
 */
export class Pacer {
  readonly #pace = new Pace();
  readonly #retries = new Set<Promise<Answer>>();
  #lastGood: Load | undefined;
  #check: Promise<'works' | 'refused'> | undefined;
  #answersSinceBusy = Infinity;
  #wasCheckRefused = false;
  #isDown = false;
  #recoveries = 0;
  /** The time spent in vain since the last recovery. */
  #wasted = 0;
  #lostInARow = 0;

  /**
   * Gives the first answer that is not busy, or the last one. Waiting ends at `deadline`.
   * @param isCostly It is never repeated only to see whether the server answers.
   */
  async send(load: Load, deadline: number, { isCostly = false } = {}): Promise<Answer> {
    let slowdown: Slowdown | undefined;
    let wait = this.#newWait();
    for (let tries = 1; ; tries++) {
      await this.#pace.turn(deadline);
      const answer = await (tries > 1 ? this.#retry(load) : load());
      if (!isBusy(answer.status)) {
        // An image, whose body is not read, may be served from outside the limit.
        if (answer.status < 500) this.#answered(answer.body && !isCostly ? load : undefined);
        if (answer.status < 500 && tries > 1) this.#recovered(slowdown);
        return answer;
      }

      const asked = pauseAskedBy(answer.header('retry-after')[0]);
      const refusal = { status: answer.status, asked };
      // One 503 among good answers is bad luck, and no reason for other requests to wait.
      const isAlone = answer.status === 503 && !asked && tries === 1 && this.#answersSinceBusy > 2;
      this.#answersSinceBusy = 0;
      if (!isAlone) slowdown = this.#pace.slowdownFor(refusal, slowdown);
      if (wait.milliseconds >= OUTAGE * second()) this.#wasted += wait.milliseconds;
      // A refusal comes sooner than a page does.
      if (wait.check === 'works') await Promise.allSettled(this.#retries);
      // While others get through, this one has only lost a race for what the server allows.
      if (wait.recoveries !== this.#recoveries && tries < MAX_TRIES) wait = this.#newWait();

      const pause = await this.#nextPause(wait, refusal, deadline, slowdown);
      if (pause === undefined) {
        this.#pace.endTrial();
        this.#lostInARow++;
        this.#wasted += wait.milliseconds;
        return answer;
      }
      if (wait.check === 'refused' || !(isAlone || this.#isWary)) this.#pace.hold(pause, slowdown);
      else await sleep(pause);
      wait.pauses++;
      wait.milliseconds += pause;
    }
  }

  /** How long a refused request waits for its next try. Gives nothing if it gets none. */
  async #nextPause(
    wait: Wait,
    { status, asked }: Refusal,
    deadline: number,
    slowdown: Slowdown | undefined,
  ): Promise<number | undefined> {
    const { pauses, milliseconds } = wait;
    const pause = Math.max(asked, PAUSES[pauses] ?? second() * 2 ** (pauses - 1));
    const isPatient =
      pauses < MAX_PAUSES && (milliseconds + pause <= MAX_WAIT || (status === 429 && !pauses));
    if (!isPatient && wait.check === 'refused' && wait.recoveries === this.#recoveries)
      this.#isDown = true;
    if (this.#isDown || !isPatient || Date.now() + pause >= deadline) return undefined;
    if (!pauses && !this.#isWary) return pause;

    wait.check = await this.#checkServer(deadline, slowdown);
    wait.goodChecks = wait.check === 'works' ? wait.goodChecks + 1 : 0;
    if (wait.check === 'refused') return pause;
    // A check may take the last request that a limit allows. So one is never enough, and a server
    // that is known to have a limit gets more of them, with growing pauses.
    const { isSlowed } = this.#pace;
    if (wait.goodChecks >= (isSlowed ? 3 : 2) && wait.recoveries === this.#recoveries)
      return undefined;
    if (this.#lostInARow >= OUTAGE) return 0;
    if (isSlowed && !asked) return pause;
    if (this.#isWary) return PAUSES[0];
    return this.#lastGood ? second() : pause;
  }

  /** Broken pages have cost enough time, so a refusal alone no longer holds other requests up. */
  get #isWary(): boolean {
    return this.#wasted >= OUTAGE * second() || this.#lostInARow >= OUTAGE;
  }

  /** Asks for a URL that worked before. Requests that wonder at the same time share the answer. */
  #checkServer(deadline: number, slowdown: Slowdown | undefined): Promise<'works' | 'refused'> {
    const check = async (): Promise<'works' | 'refused'> => {
      const load = this.#lastGood;
      if (!load) return 'works';
      await this.#pace.turn(deadline);
      const answer = await load().catch(() => undefined);
      const isRefused = !!answer && isBusy(answer.status);
      if (this.#wasCheckRefused && answer && !isRefused) this.#recovered(slowdown);
      this.#wasCheckRefused = isRefused;
      return isRefused ? 'refused' : 'works';
    };
    return (this.#check ??= check().finally(() => (this.#check = undefined)));
  }

  #retry(load: Load): Promise<Answer> {
    const retry: Promise<Answer> = load().finally(() => this.#retries.delete(retry));
    this.#retries.add(retry);
    return retry;
  }

  #newWait(): Wait {
    return { recoveries: this.#recoveries, pauses: 0, milliseconds: 0, goodChecks: 0 };
  }

  #answered(load: Load | undefined): void {
    this.#lastGood = load ?? this.#lastGood;
    this.#answersSinceBusy++;
    this.#wasCheckRefused = this.#isDown = false;
    this.#lostInARow = 0;
    this.#pace.answered();
  }

  #recovered(slowdown: Slowdown | undefined): void {
    this.#recoveries++;
    this.#wasted = 0;
    this.#pace.endTrial();
    if (slowdown) this.#pace.slowDown(slowdown);
  }
}
