import { normalUrl } from 'ngx-seo-head/internal';
import { Exclusions, type CrawledPage, type CrawledSite } from 'ngx-seo-head/internal/site';
import { readPathList } from '../../path-list/path-list';
import { addressKey, originOf, publicPath } from '../../read/addresses';
import type { OldRelease } from './release';

/** The pages that a `--gone` file names. Its patterns are those of `--exclude`. */
export class GoneList {
  readonly #patterns: Exclusions;
  /** A line with a query names one page. */
  readonly #withQuery = new Set<string>();
  readonly #pages: Pick<CrawledPage, 'url' | 'base' | 'alternates'>[] = [];

  constructor(file: string) {
    const patterns = readPathList(file).flatMap(({ text, refuse }) => {
      const path = /^https?:\/\//i.test(text) ? publicPath(normalUrl(text)) : text;
      try {
        new Exclusions([path.split('?', 1)[0]]);
      } catch {
        refuse(
          'is not a path pattern. Write a path, with :name for any one segment and a closing /** for everything below it',
        );
      }
      if (!path.includes('?')) return path;
      this.#withQuery.add(addressKey(path.replace(/^\/?/, '/')));
      return [];
    });
    this.#patterns = new Exclusions(patterns);
  }

  /** Takes each page of the baseline, as they tell the roots of its apps and languages. */
  add({ url, base, alternates }: CrawledPage): void {
    this.#pages.push(structuredClone({ url, base, alternates }));
  }

  /**
   * Gives the test for a path of the baseline, once all its pages are added.
   * WANTED: a URL counts only on the host of the baseline or of the site. Any other line is told
   * in `notes`, with its number, as a whole line of `notChecked`.
   */
  finish(
    { root }: Pick<OldRelease, 'root' | 'origin'>,
    site: Pick<CrawledSite, 'root' | 'isRootLocal'>,
  ): { has(path: string): boolean; notes: string[] } {
    void site;
    const patterns = this.#patterns;
    for (const base of [normalUrl('/', root), root]) patterns.addBase(base);
    for (const page of this.#pages.splice(0)) {
      if (page.base?.startsWith('/')) patterns.addBase(normalUrl(page.base, root));
      patterns.addLanguages(page);
    }
    const has = (path: string): boolean =>
      patterns.has(originOf(root) + path) || this.#withQuery.has(addressKey(path));
    return { has, notes: [] };
  }
}
