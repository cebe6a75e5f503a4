import { decodeSegment, hash } from 'ngx-seo-head/internal';
import type { Body } from './body';

/** A segment that no site has. What an app shows for a path with it is what "not found" looks like. */
export const NO_SUCH_PAGE = 'ngx-seo-head-no-such-page';
export const NO_SUCH_FILE = `${NO_SUCH_PAGE}.txt`;

/** What a page shows. `text` may repeat the page's path, and `title` is compared as it is. */
export interface Shown {
  title: string;
  text: string;
}

/** Hashes of what a page shows, small enough to keep for each page of a site. */
export interface Look {
  title: string;
  text: string;
}

/** The title, and what stands between the header and the footer. */
export function shownIn(title: string, { blocks }: Body): Shown {
  return { title, text: blocks.reduce((all, one) => (one.isFrame ? all : all + one.text), '') };
}

export function lookOf({ title, text }: Shown): Look {
  return { title: hash(title.trim()), text: hash(lettersOf(text)) };
}

/** What an app showed for a made-up URL, to tell which other URLs show the same. */
export class MadeUpPage {
  /** The URL up to its first made-up segment. */
  readonly #folder: string;
  readonly #look: Look;
  readonly #letters: string;
  /** The letters of its made-up segments, and of one of them. */
  readonly #path: string;
  readonly #segment: string;

  constructor(url: string, shown: Shown) {
    this.#folder = url.slice(0, url.indexOf(NO_SUCH_PAGE));
    this.#look = lookOf(shown);
    this.#letters = lettersOf(shown.text);
    this.#path = lettersOf(url.slice(this.#folder.length));
    this.#segment = lettersOf(url.slice(this.#folder.length).split('/', 1)[0]);
  }

  isExactly({ title, text }: Look): boolean {
    return title === this.#look.title && text === this.#look.text;
  }

  /** Also true if the page differs only where it repeats its own path, as in "Nothing is at /a". */
  isLike(url: string, look: Look): boolean {
    if (this.isExactly(look)) return true;
    if (look.title !== this.#look.title || !this.#letters.includes(this.#segment)) return false;
    const rest = url.startsWith(this.#folder)
      ? url.slice(this.#folder.length)
      : new URL(url).pathname;
    const segments = rest.split('/').filter(Boolean);
    const echo = new RegExp(`${this.#path}|${this.#segment}`, 'gu');
    return [segments, segments.map(decodeSegment)].some((spelt) => {
      const path = lettersOf(spelt.join(''));
      return [path, lettersOf(spelt[0] ?? ''), lettersOf(spelt.at(-1) ?? '')].some((part) => {
        const expected = this.#letters.replace(echo, (run) =>
          run === this.#segment ? part : path,
        );
        return hash(expected) === look.text;
      });
    });
  }
}

/** Numbers are left out, as a clock or a counter changes them. */
function lettersOf(text: string): string {
  return text.toLowerCase().replace(/\P{L}+/gu, '');
}
