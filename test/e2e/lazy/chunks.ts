import { expect, type Page } from '@playwright/test';
import { buildOf, type Part } from '../support/build';

export const { allScripts, initialScripts, partsIn } = buildOf('lazy-app');

type Matcher = (file: string) => boolean;

function chunkWith(part: Part | undefined): Matcher {
  return (file) => !part || partsIn([file]).includes(part);
}

/** Stands between a page and each script that is not among the initial ones. */
export class LateChunks {
  readonly #page: Page;
  readonly #requests: string[] = [];
  #held?: { matches: Matcher; released: Promise<void> };
  #release?: () => void;
  #isMissing?: Matcher;

  private constructor(page: Page) {
    this.#page = page;
  }

  static async watch(page: Page) {
    const chunks = new LateChunks(page);
    const initial = initialScripts();
    const fileOf = (url: string) => new URL(url).pathname.slice(1);
    const isLate = (url: string) => url.endsWith('.js') && !initial.includes(fileOf(url));
    page.on('request', (request) => {
      if (isLate(request.url())) chunks.#requests.push(fileOf(request.url()));
    });
    await page.route(
      ({ href }) => isLate(href),
      async (route) => {
        const file = fileOf(route.request().url());
        if (chunks.#held?.matches(file)) await chunks.#held.released;
        await (chunks.#isMissing?.(file) ? route.fulfill({ status: 404 }) : route.continue());
      },
    );
    return chunks;
  }

  /** The files asked for so far. Requests are told in order, so one more shows that none is on its way. */
  async requests() {
    await this.#page.evaluate(() => fetch('/api/ping').then(({ ok }) => ok));
    return [...this.#requests];
  }

  async expectRequested() {
    await expect.poll(() => this.#requests, 'requests for late chunks').not.toEqual([]);
  }

  async expectNotRequested() {
    expect(await this.requests(), 'requests for late chunks').toEqual([]);
  }

  /** Keeps back the chunk that holds a part, or with no part every chunk, until `release`. */
  hold(part?: Part) {
    const released = new Promise<void>((resolve) => (this.#release = resolve));
    this.#held = { matches: chunkWith(part), released };
  }

  release() {
    this.#release?.();
  }

  /** Answers 404 for the chunk that holds a part, or with no part for every chunk. */
  remove(part?: Part) {
    this.#isMissing = chunkWith(part);
  }

  restore() {
    this.#isMissing = undefined;
  }

  /** Waits until each chunk that was asked for has run or failed, with no help from the app. */
  async finished() {
    await this.#page.evaluate(
      (files) => Promise.allSettled(files.map((file) => import(`/${file}`))).then(() => undefined),
      await this.requests(),
    );
  }
}
