import { escapeMarkup, normalUrl, tagToHtml } from 'ngx-seo-head/internal';
import {
  barePath,
  isVariant,
  LimitError,
  looksLikeFile,
  readDocument,
  type Fetched,
  type HtmlDocument,
} from 'ngx-seo-head/internal/site';
import { readFileSync } from 'node:fs';
import { fileKey } from '../read/addresses';
import { decodeDocument } from '../read/decode';
import type { Account } from './account';
import type { Backend } from './backend';
import type { Build } from './build';
import { withoutAddress } from './fallback-head';
import { REASONS, type Fate, type Reason } from './fate';
import type { ShownPage } from './page-reader';
import type { Outcome } from './tab';
import { UnknownPaths } from './unknown-paths';
import type { Visits } from './visits';

/** Angular's error for a URL that no route matches. */
const NO_ROUTE = /\bNG04002\b/;
/** A folder of such a name would be in the way of the `sitemap` command. */
const CRAWLER_FILE = /\/(robots\.txt|sitemap[\w-]*\.xml)$/;

export interface LoaderOptions {
  build: Build;
  visits: Visits;
  backend: Backend | undefined;
  account: Account;
  /** The URLs that `--routes` says are pages. */
  named: ReadonlySet<string>;
}

/** Gives a crawl each URL as the app shows it, and notes its fate. */
export class PageLoader {
  readonly #unknown: UnknownPaths;

  constructor(private readonly options: LoaderOptions) {
    this.#unknown = new UnknownPaths(options.build, options.visits, options.named);
  }

  async load(url: string): Promise<Fetched> {
    const { build, visits } = this.options;
    const file = build.fileAt(url);
    if (file) {
      const isPage = /\.html?$/i.test(file) && !/\/index(\.csr)?\.html$/.test(url);
      return isPage ? { document: decodeDocument(readFileSync(file)) } : { status: 200 };
    }
    if (!build.appAt(url) || /\/(index(\.csr)?|404)\.html$/.test(url)) return { status: 200 };
    if (!isDecodable(barePath(url))) return this.#leaveOut(url, REASONS.badEscape);
    if (CRAWLER_FILE.test(fileKey(url))) return this.#leaveOut(url, REASONS.crawlerFile);

    let outcome: Outcome;
    try {
      outcome = checked(url, await visits.visit(url));
    } catch (error) {
      // What the app makes of a path that is not its own is no failure.
      const reason = await this.#askBackend(url, true);
      if (reason) return this.#leaveOut(url, reason);
      throw error;
    }
    const status = ('page' in outcome && outcome.page.status) || 200;
    if (status >= 500) return { status };
    const reason = await this.#whyNoFile(url, outcome);
    return reason ? this.#leaveOut(url, reason) : this.#accept(url, outcome);
  }

  async #whyNoFile(url: string, outcome: Outcome): Promise<Reason | undefined> {
    if ('leftFor' in outcome) return this.#askBackend(url, true);
    const { page, error } = outcome;
    const { status = 200, isUnrouted, isCatchAll } = page;
    if (isUnrouted) return error ? REASONS.noRoute : REASONS.refused;
    if (status >= 400) return REASONS.status(status);
    const backends = await this.#askBackend(url, !isCatchAll);
    if (backends || this.#isHome(url)) return backends;

    if (looksLikeFile(url) && !this.options.named.has(url)) {
      const { canonical } = this.#toDocument(url, page);
      const isOwn = !!canonical && fileKey(normalUrl(canonical, url)) === fileKey(url);
      if (!isOwn || (await this.#unknown.isLikeMissingFile(url, page))) return REASONS.file;
    }
    if (isCatchAll && (await this.#unknown.isLikeMissingPage(url, page))) return REASONS.catchAll;
    return undefined;
  }

  async #askBackend(url: string, isRouted: boolean): Promise<Reason | undefined> {
    const { backend, named } = this.options;
    if (this.#isHome(url) || named.has(url)) return undefined;
    const status = await backend?.statusOf(url, isRouted);
    return status ? REASONS.backend(status) : undefined;
  }

  /** An app's `index.html` is there with or without a snapshot, so it hides nothing. */
  #isHome(url: string): boolean {
    return fileKey(url) === fileKey(this.#baseOf(url));
  }

  #baseOf(url: string): string {
    const { build } = this.options;
    return build.root + build.appAt(url)!.prefix;
  }

  #leaveOut(url: string, reason: Reason): Fetched {
    this.options.account.note(url, { kind: 'leftOut', reason });
    return { status: 404 };
  }

  #accept(url: string, outcome: Outcome): Fetched {
    const { account } = this.options;
    if ('leftFor' in outcome) {
      const to = normalUrl(outcome.leftFor);
      this.#noteFile(url, (file) => ({ kind: 'redirect', file, head: undefined, to }));
      return { to };
    }
    const { page, error, warnings } = outcome;
    const { tags, lang, dir, handover } = page;
    const head = { tags, lang, dir, handover };
    if (fileKey(page.url) !== fileKey(url)) {
      const to = normalUrl(page.url);
      const borrowed = page.isTurnedAway ? withoutAddress(head) : head;
      this.#noteFile(url, (file) => ({ kind: 'redirect', file, head: borrowed, to }));
      return { to };
    }
    if (error) account.warn(url, `logged: ${error}`, error);
    for (const warning of warnings) account.warn(url, warning);
    this.#noteFile(url, (file) => ({ kind: 'page', file, head }));
    return { document: this.#toDocument(url, page) };
  }

  #noteFile(url: string, fateWith: (file: string) => Fate): void {
    const { account, build } = this.options;
    if (isVariant(url)) return account.note(url, { kind: 'variant' });
    const file = build.pageFile(url);
    account.note(url, file ? fateWith(file) : { kind: 'leftOut', reason: REASONS.noFolder });
  }

  /** The page as the crawl reads it, with the links that its file lacks. */
  #toDocument(url: string, { tags, links, text }: ShownPage): HtmlDocument {
    const head = [
      { type: 'base', attrs: { href: this.#baseOf(url) } },
      ...tags.filter(({ type }) => type !== 'script'),
    ];
    const document = readDocument(
      `${head.map((tag) => tagToHtml(tag)).join('')}<main>${escapeMarkup(text)}`,
    );
    // Parameters that the canonical doesn't keep, such as `utm_source`, make no other page.
    const isCopy = isVariant(url) && !isVariant(document.canonical ?? '');
    return { ...document, links: isCopy ? [...links, barePath(url)] : links };
  }
}

/** Throws if the app settled, but not on anything that could be saved. */
function checked(url: string, outcome: Outcome): Outcome {
  if ('leftFor' in outcome) {
    if (fileKey(outcome.leftFor) === fileKey(url)) throw new LimitError('it loads itself again');
  } else if (outcome.page.isUnrouted && outcome.error && !NO_ROUTE.test(outcome.error))
    throw new LimitError(`its navigation failed: ${outcome.error}`);
  return outcome;
}

function isDecodable(path: string): boolean {
  try {
    decodeURIComponent(path);
    return true;
  } catch {
    return false;
  }
}
