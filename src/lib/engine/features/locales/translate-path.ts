import { UrlSegment } from '@angular/router';
import { decodeSegment, fail } from 'ngx-seo-head/internal';
import { parametersOf } from './path-table';
import type { Slug } from './slugs';

export function segmentsOf(path: string): string[] {
  return path.split('/').filter(Boolean).map(decodeSegment);
}

/** Spells a path as the router does, so that it equals the canonical of the page that it leads to. */
export function pathOf(segments: string[]): string {
  return segments.map((segment) => new UrlSegment(segment, {})).join('/');
}

/** A page's path, taken apart by its pattern, so that other languages' slugs can be put in. */
export class OwnPath {
  /** Whether the slug for the page's own language is in its URL. A reused page may have the last one's. */
  readonly fitsSlug: boolean;
  readonly #pattern: string[];
  readonly #segments: string[];
  readonly #hasRow: boolean;
  /** The values by parameter that the own language has. */
  readonly #own: Record<string, string>;
  /** The parameters that hold the own language's slug, if that is a text. */
  readonly #holders: string[];

  /** @param pattern Of the page's row, if it has one. */
  constructor(segments: string[], pattern: string[] | undefined, slug: Slug | undefined) {
    this.#segments = segments;
    this.#hasRow = !!pattern;
    this.#own = typeof slug === 'object' ? slug : {};
    this.#pattern = pattern ?? patternOf(segments, typeof slug === 'object' ? slug['slug'] : slug);

    const names = parametersOf(this.#pattern);
    const holds = (name: string, value: string): boolean =>
      pathOf(partsOf(name, value)) === pathOf(this.#valueOf(name));
    this.#holders = typeof slug === 'string' ? names.filter((name) => holds(name, slug)) : [];
    this.fitsSlug =
      typeof slug === 'string'
        ? !names.length || this.#holders.length > 0
        : names.every((name) => {
            const value = this.#own[this.#keyOf(name)];
            return !value || holds(name, value);
          });
  }

  /** The path in another language, if that has the page. Throws for a slug that it can't place. */
  translate(pattern = this.#pattern, slug: Slug = {}): string[] | undefined {
    const names = parametersOf(pattern);
    const values = !names.length
      ? {}
      : typeof slug === 'string'
        ? this.#placed(slug, pattern)
        : slug;
    for (const [key, value] of Object.entries(values)) {
      const isParameter = names.some((name) => this.#keyOf(name) === key);
      // A CMS gives an empty slug for a page that is not translated.
      if (isParameter && !value && this.#own[key] !== '') return undefined;
      if (!isParameter && value && value !== this.#own[key])
        fail(
          `"${key}" is no parameter of ${this.#hasRow ? pattern.join('/') : 'a path with no row in paths'}`,
        );
    }
    return pattern.flatMap((segment) => {
      if (!names.includes(segment)) return decodeSegment(segment);
      const value = values[this.#keyOf(segment)];
      return value ? partsOf(segment, value) : this.#valueOf(segment);
    });
  }

  /** A text goes where the own language's is, or else to the last parameter. */
  #placed(slug: string, pattern: string[]): Record<string, string> {
    const lastOf = (it: string[]): string =>
      parametersOf(it).findLast((name) => name !== '**') ?? '**';
    const [name, other] =
      this.#holders.length === 1 ? this.#holders : new Set([this.#pattern, pattern].map(lastOf));
    if (other)
      fail(`"${slug}" does not say which parameter it is. Give { ${this.#keyOf(name)}: … }`);
    return { [this.#keyOf(name)]: slug };
  }

  #keyOf(name: string): string {
    return this.#hasRow ? name.replace(':', '') : 'slug';
  }

  /** The segments that a parameter stands for in this path. Only `**` has other than one. */
  #valueOf(name: string): string[] {
    const at = this.#pattern.indexOf(name);
    return this.#segments.slice(at, name === '**' ? undefined : at + 1);
  }
}

/** Some CMSs give slugs encoded. */
function partsOf(name: string, value: string): string[] {
  return name === '**' ? segmentsOf(value) : [decodeSegment(value)];
}

/** With no row, a path is its own pattern, and its slug stands for as many segments as it has. */
function patternOf(segments: string[], slug = ''): string[] {
  const isOneSegment = slug.includes('/') && decodeSegment(slug) === segments.at(-1);
  const length = isOneSegment ? 1 : segmentsOf(slug).length || 1;
  const fixed = segments
    .slice(0, -length)
    .map((it) => encodeURIComponent(it).replaceAll('*', '%2A'));
  return segments.length ? [...fixed, isOneSegment ? ':slug' : '**'] : [];
}
