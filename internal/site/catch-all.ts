import { normalUrl } from 'ngx-seo-head/internal';
import { readBody } from './body';
import type { Fetched } from './crawl';
import { resolverFor, type HtmlDocument } from './document';
import { lookOf, MadeUpPage, NO_SUCH_FILE, shownIn, type Shown } from './made-up-page';

const MAX_BASES = 100;

/**
 * Tells a page such as `/tags/node.js` from a file. The server's static files answer for a file
 * before the engine is asked, so in process it gives whatever the app's catch-all route shows.
 */
export class CatchAll {
  /** By app, what it shows for a file that can't be there. */
  readonly #shown = new Map<string, Promise<MadeUpPage | undefined>>();

  constructor(
    readonly local: string,
    readonly load: (url: string) => Promise<Fetched>,
  ) {}

  /** Whether a document is its own canonical, and is not the catch-all route's. */
  async isPage(document: HtmlDocument, publicUrl: string): Promise<boolean> {
    const { canonical, base = '' } = document;
    const own = canonical && resolverFor(document, publicUrl)(canonical);
    if (own !== publicUrl && own !== `${publicUrl}/`) return false;
    const given = normalUrl(base, this.local);
    const isApp =
      given.startsWith(this.local) && given.endsWith('/') && this.#shown.size < MAX_BASES;
    const app = isApp ? given : this.local;
    if (!this.#shown.has(app)) {
      const url = app + NO_SUCH_FILE;
      const shown = this.load(url).then(
        (fetched) =>
          'document' in fetched ? new MadeUpPage(url, shownBy(fetched.document)) : undefined,
        () => undefined,
      );
      this.#shown.set(app, shown);
    }
    return !(await this.#shown.get(app))?.isLike(publicUrl, lookOf(shownBy(document)));
  }
}

function shownBy({ tags, body }: HtmlDocument): Shown {
  return shownIn(tags.find(({ type }) => type === 'title')?.content ?? '', readBody(body));
}
