import { normalUrl } from 'ngx-seo-head/internal';
import { Exclusions, type CrawledPage } from 'ngx-seo-head/internal/site';
import { readPathList } from '../../path-list';
import { addressKey, publicPath } from '../../read/addresses';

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

  /** Gives the test for a URL of the baseline, once all its pages are added. */
  finish(root: string): (url: string) => boolean {
    const patterns = this.#patterns;
    for (const base of [normalUrl('/', root), root]) patterns.addBase(base);
    for (const page of this.#pages.splice(0)) {
      if (page.base?.startsWith('/')) patterns.addBase(normalUrl(page.base, root));
      patterns.addLanguages(page);
    }
    return (url) => patterns.has(url) || this.#withQuery.has(addressKey(url));
  }
}
