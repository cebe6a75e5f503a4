import { valueOfTag } from 'ngx-seo-head/internal';
import { fileKey } from '../read/addresses';
import { decodePath } from '../read/page-files';
import type { Build } from './build';
import type { ShownPage } from './page-reader';
import type { Visits } from './visits';

/** Too deep for a route with parameters to take. */
const NO_SUCH_PAGE = 'ngx-seo-head/has/no/such/page';
const NO_SUCH_FILE = 'ngx-seo-head-no-such-file.txt';
/** A section may have a `**` route of its own. Each costs a visit, so only so many are tried. */
const MAX_SECTIONS = 20;

/**
 * Tells a real page from what the app shows for any path. The route can't tell: `**` may show
 * "Not found", or each page of a CMS. So it opens a path that can't exist, and compares.
 */
export class UnknownPaths {
  readonly #shown = new Map<string, Promise<ShownPage | undefined>>();

  /** @param named The URLs that are pages even if they show no more than their own path. */
  constructor(
    private readonly build: Build,
    private readonly visits: Pick<Visits, 'visit'>,
    private readonly named: ReadonlySet<string>,
  ) {}

  isLikeMissingPage(url: string, page: ShownPage): Promise<boolean> {
    const base = this.#baseOf(url);
    const [section = ''] = /^[^/?;]+\/(?=[^?])/.exec(url.slice(base.length)) ?? [];
    const near = base + section + NO_SUCH_PAGE;
    const hasRoom = this.#shown.has(near) || this.#shown.size < MAX_SECTIONS;
    return this.#isLike(hasRoom ? near : base + NO_SUCH_PAGE, url, page);
  }

  isLikeMissingFile(url: string, page: ShownPage): Promise<boolean> {
    return this.#isLike(this.#baseOf(url) + NO_SUCH_FILE, url, page);
  }

  #baseOf(url: string): string {
    return this.build.root + this.build.appAt(url)!.prefix;
  }

  async #isLike(missingUrl: string, url: string, page: ShownPage): Promise<boolean> {
    if (!this.#shown.has(missingUrl)) {
      const shown = this.visits.visit(missingUrl).then(
        (outcome) => ('page' in outcome ? outcome.page : undefined),
        () => undefined,
      );
      this.#shown.set(missingUrl, shown);
    }
    const missing = await this.#shown.get(missingUrl);
    const isMoved = fileKey(page.url) !== fileKey(url);
    // With nothing to compare, a page that showed is taken for real, and a redirect is not.
    if (!missing) return isMoved;
    if (isMoved) return fileKey(page.url) === fileKey(missing.url);
    if ((missing.status ?? 200) >= 400) return false;
    // "Not found" may repeat the path.
    const echoes = (this.named.has(url) ? [] : [url, missingUrl])
      .map((one) => new URL(one).pathname)
      .flatMap((path) => wordsOf(`${path} ${decodePath(path)}`))
      .sort((a, b) => b.length - a.length);
    const echo = new RegExp(echoes.join('|'), 'gu');
    const [own, other] = [page, missing].map((shown) =>
      wordsOf(contentOf(shown).toLowerCase().replace(echo, '')).join(''),
    );
    return own === other;
  }
}

function contentOf({ tags, text }: ShownPage): string {
  const told = tags.filter(
    ({ type, attrs }) => type === 'title' || attrs['name'] === 'description',
  );
  return [...told.map((tag) => valueOfTag(tag)), text].join(' ');
}

/** Numbers are left out, as a clock or a counter changes them. */
function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/\p{L}+/gu) ?? [];
}
