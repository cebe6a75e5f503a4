import { normalUrl } from 'ngx-seo-head/internal';
import { Exclusions, type CrawledPage, type CrawledSite } from 'ngx-seo-head/internal/site';
import { byHost, describeLines } from '../../path-list/line-notes';
import { readPathList, type ListedPath } from '../../path-list/path-list';
import { addressKey, originOf, publicPath } from '../../read/addresses';
import { isLoopback, isWebUrl, siteName } from '../../read/hostnames';
import type { OldRelease } from './release';

/** The pages that a `--gone` file names. Its patterns are those of `--exclude`. */
export class GoneList {
  readonly #file: string;
  readonly #entries: ListedPath[];
  readonly #pages: Pick<CrawledPage, 'url' | 'base' | 'alternates'>[] = [];

  constructor(file: string) {
    this.#file = file;
    this.#entries = readPathList(file);
    for (const entry of this.#entries) {
      try {
        new Exclusions([pathOf(entry).split('?', 1)[0]]);
      } catch {
        entry.refuse(
          'is not a path pattern. Write a path, with :name for any one segment and a closing /** for everything below it',
        );
      }
    }
  }

  /** Takes each page of the baseline, as they tell the roots of its apps and languages. */
  add({ url, base, alternates }: CrawledPage): void {
    this.#pages.push(structuredClone({ url, base, alternates }));
  }

  /**
   * Gives the test for a path of the baseline, once all its pages are added. A URL counts only on
   * the host of the baseline or of the site, and `notes` tell of the others.
   */
  finish(
    { root }: Pick<OldRelease, 'root'>,
    site: Pick<CrawledSite, 'root'>,
  ): { has(path: string): boolean; notes: string[] } {
    const roots = [root, site.root];
    const names = roots.map(siteName);
    const isOwn = ({ text }: ListedPath): boolean =>
      !isWebUrl(text) || names.includes(siteName(text));
    const paths = this.#entries.filter(isOwn).map(pathOf);
    // A line with a query names one page.
    const withQuery = new Set(
      paths
        .filter((path) => path.includes('?'))
        .map((path) => addressKey(path.replace(/^\/?/, '/'))),
    );
    const patterns = new Exclusions(paths.filter((path) => !path.includes('?')));
    for (const base of [normalUrl('/', root), root]) patterns.addBase(base);
    for (const page of this.#pages.splice(0)) {
      if (page.base?.startsWith('/')) patterns.addBase(normalUrl(page.base, root));
      patterns.addLanguages(page);
    }

    const reason = roots.some(isPublic)
      ? "is not this site's host."
      : "is not known to be this site's host. If it is, give --site-url.";
    return {
      has: (path) => patterns.has(originOf(root) + path) || withQuery.has(addressKey(path)),
      notes: byHost(this.#entries.filter((entry) => !isOwn(entry))).map(
        ([host, entries]) =>
          `Not counted as removed on purpose: ${describeLines(this.#file, entries)}, as ${host} ${reason}`,
      ),
    };
  }
}

function pathOf({ text }: ListedPath): string {
  return isWebUrl(text) ? publicPath(normalUrl(text)) : text;
}

/** A folder or a list that tells no address has a stand-in under `.invalid`. */
function isPublic(root: string): boolean {
  return !isLoopback(root) && !siteName(root).endsWith('.invalid');
}
