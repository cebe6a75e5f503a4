import { decodeSegment, fail, findKey } from 'ngx-seo-head/internal';
import { pathUnder } from './site';

/** Paths to leave out, in the syntax of path config. Like it, they also count under each app's base. */
export class Exclusions {
  readonly #patterns: Record<string, true>;
  readonly #isEmpty: boolean;
  readonly #bases = new Set<string>();

  constructor(patterns: readonly string[] = []) {
    for (const pattern of patterns) {
      if (
        typeof pattern !== 'string' ||
        /[*?#]/.test(pattern.replace(/(^|\/)\*\*\/?$/, '')) ||
        !pattern ||
        pattern.includes('://')
      ) {
        fail(
          `"${pattern}" is no path pattern. Write a path, with :name for any one segment and a closing /** for all below`,
        );
      }
    }
    this.#isEmpty = !patterns.length;
    this.#patterns = Object.fromEntries(patterns.map((pattern) => [pattern, true]));
  }

  /** @param base The absolute URL of a root or of a page's `<base>`. */
  addBase(base: string): void {
    if (base.endsWith('/') && this.#bases.size < 1000) this.#bases.add(base);
  }

  has(url: string): boolean {
    if (this.#isEmpty) return false;
    return [...this.#bases].some((base) => {
      const segments = pathUnder(base, url)
        ?.split('?')[0]
        .split('/')
        .map((part) => decodeSegment(part.split(';')[0]));
      return !!segments && findKey(this.#patterns, segments.filter(Boolean)) !== undefined;
    });
  }
}
