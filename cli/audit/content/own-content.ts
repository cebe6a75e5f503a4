import { append } from 'ngx-seo-head/internal';
import { isVariant } from 'ngx-seo-head/internal/site';
import { isSameAddress } from '../../read/addresses';
import { hashesOf, sizeOf, type PageContent } from './measure';

/** Less is next to nothing: a short sentence, one image or two form controls pass. */
export const MIN_CONTENT = 20;
/** Beside a spinner, a price or one photo is not yet the page. */
const MIN_WHILE_LOADING = 60;
/** Outside the frame, a block is shared if this share of a group has it, and at least so many pages. */
const SHARED = { share: 0.8, pages: 3 };
/** So many pages stand for a group, however large the site is. */
const SAMPLE = 50;

/** What a page has that the site's other pages don't. */
export interface OwnContent {
  size: number;
  /** It is next to nothing. */
  isThin: boolean;
  /** It is thin, and shows a spinner or not even a heading. */
  isBlank: boolean;
}

/** The pages of one language, or of one folder in it. */
class Group {
  /** By hash, how many pages of the sample have a block. */
  readonly #counts = new Map<number, number>();
  readonly #sampled: Set<string>;

  constructor(pages: PageContent[]) {
    const step = Math.ceil(pages.length / SAMPLE);
    const sample = pages.filter((_, index) => index % step === 0);
    this.#sampled = new Set(sample.map(({ documentHash }) => documentHash));
    for (const { frame, names, core } of sample) {
      for (const blocks of [frame, names, core])
        for (const id of hashesOf(blocks)) this.#counts.set(id, (this.#counts.get(id) ?? 0) + 1);
    }
  }

  get size(): number {
    return this.#sampled.size;
  }

  isOnAnotherPage(id: number, { documentHash }: PageContent): boolean {
    return (this.#counts.get(id) ?? 0) > (this.#sampled.has(documentHash) ? 1 : 0);
  }

  isOnMostPages(id: number): boolean {
    return (this.#counts.get(id) ?? 0) >= Math.max(SHARED.pages, this.size * SHARED.share);
  }
}

/** Tells a page's own content from what the site's pages share. */
export class SharedContent {
  readonly #groups = new Map<string, Group>();

  /** @param pages In the order of their URLs, so that each run takes the same samples. */
  constructor(pages: PageContent[]) {
    const members = new Map<string, PageContent[]>();
    const documents = new Set<string>();
    for (const page of pages) {
      // A page doesn't share its content with its own copies.
      if (page.isShell || page.isSnapshot || isCopy(page) || isVariant(page.url)) continue;
      if (documents.has(page.documentHash)) continue;
      documents.add(page.documentHash);
      for (const key of [languageKey(page), folderKey(page)]) append(members, key, page);
    }
    members.forEach((group, key) => {
      if (group.length > 1) this.#groups.set(key, new Group(group));
    });
  }

  ownOf(page: PageContent): OwnContent {
    const size = this.ownSizeOf(page);
    const isThin = size < (page.isLoading ? MIN_WHILE_LOADING : MIN_CONTENT);
    const isMute = (): boolean => !this.ownSizeOf({ ...page, core: page.names });
    return { size, isThin, isBlank: isThin && (page.isLoading || (!size && isMute())) };
  }

  /** The size of a page's own blocks, or of those among them whose hash passes a test. */
  ownSizeOf(page: PageContent, counts: (id: number) => boolean = () => true): number {
    const groups = [languageKey(page), folderKey(page)].flatMap(
      (key) => this.#groups.get(key) ?? [],
    );
    // With no page to compare with, a header is taken for what it seems to be.
    const isOwnFrame = (id: number): boolean =>
      groups.length > 0 && !groups.some((group) => group.isOnAnotherPage(id, page));
    const isOwnCore = (id: number): boolean => !groups.some((group) => group.isOnMostPages(id));
    return (
      sizeOf(page.frame, (id) => isOwnFrame(id) && counts(id)) +
      sizeOf(page.core, (id) => isOwnCore(id) && counts(id))
    );
  }
}

export function isCopy({ url, canonical = url }: PageContent): boolean {
  return !isSameAddress(url, canonical);
}

function languageKey({ lang = '' }: PageContent): string {
  return lang;
}

function folderKey({ url, lang = '' }: PageContent): string {
  return `${lang} ${url.split('?', 1)[0].replace(/[^/]*\/?$/, '')}`;
}
