import { readdirSync, readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';

const FOLDER = 'out/lazy-app/browser';

/** A text that only this part of the library holds. A chunk's name tells nothing of what is in it. */
export const TRACES = {
  engine: 'over the limit of',
  breadcrumbs: '"ListItem"',
  locales: '"the canonical"',
  graph: 'the ids of its nodes are absolute',
  socialImages: '"image/png"',
  translation: 'the translation of',
};

export type Part = keyof typeof TRACES;

function read(file: string) {
  return readFileSync(`${FOLDER}/${file}`, 'utf8');
}

function namesIn(text: string, pattern: RegExp) {
  return [...text.matchAll(pattern)].map(([, name]) => name);
}

export function allScripts() {
  return readdirSync(FOLDER).filter((file) => file.endsWith('.js'));
}

/** The scripts of `index.html`, and all that they import statically. */
export function initialScripts() {
  const files = new Set(namesIn(read('index.csr.html'), /<script src="([^"]+)"/g));
  for (const file of files) {
    namesIn(read(file), /(?:from|import)\s*"\.\/([^"]+)"/g).forEach((name) => files.add(name));
  }
  return [...files];
}

export function partsIn(files: string[]) {
  const code = files.map(read).join('\n');
  return (Object.keys(TRACES) as Part[]).filter((part) => code.includes(TRACES[part]));
}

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
