import { valueOfTag } from 'ngx-seo-head/internal';
import {
  lookOf,
  MadeUpPage,
  NO_SUCH_FILE,
  NO_SUCH_PAGE,
  type Shown,
} from 'ngx-seo-head/internal/site';
import { fileKey } from '../read/addresses';
import type { Build } from './build';
import type { ShownPage } from './page-reader';
import type { Visits } from './visits';

/** Too deep for a route with parameters to take. */
const DEEP_PATH = Array(5).fill(NO_SUCH_PAGE).join('/');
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
    const near = base + section + DEEP_PATH;
    const hasRoom = this.#shown.has(near) || this.#shown.size < MAX_SECTIONS;
    return this.#isLike(hasRoom ? near : base + DEEP_PATH, url, page);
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
    const [madeUp, look] = [new MadeUpPage(missingUrl, shownBy(missing)), lookOf(shownBy(page))];
    return this.named.has(url) ? madeUp.isExactly(look) : madeUp.isLike(url, look);
  }
}

/** The title counts as text here, so that it may repeat the path too. */
function shownBy({ tags, text }: ShownPage): Shown {
  const told = tags.filter(
    ({ type, attrs }) => type === 'title' || attrs['name'] === 'description',
  );
  return { title: '', text: [...told.map((tag) => valueOfTag(tag)), text].join(' ') };
}
