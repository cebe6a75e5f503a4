import { hash, metaNames, valueOfTag } from 'ngx-seo-head/internal';
import {
  lookOf,
  readBody,
  shownIn,
  type Block,
  type CrawledPage,
  type Look,
  type Shown,
} from 'ngx-seo-head/internal/site';
import { crc32 } from 'node:zlib';

/** A hash and a size for each block, in turns. */
export type Blocks = Uint32Array;

/** What is kept of a page's body: sizes and hashes, and no text. */
export interface PageContent extends Pick<
  CrawledPage,
  'url' | 'canonical' | 'base' | 'lang' | 'isIndexable' | 'isShell' | 'isSnapshot'
> {
  /** The header, menus and footer. */
  frame: Blocks;
  /** The `<h1>` and what repeats the title. An app has those before it has a page's data. */
  names: Blocks;
  /** The rest of its text and media, without spinners and skeletons. */
  core: Blocks;
  isLoading: boolean;
  serverContext: string | undefined;
  /** Equal for two URLs that were sent the same head and body. */
  documentHash: string;
  /** Nothing, for a page too long to be a "not found" page. */
  look: Look | undefined;
}

/** How many characters a block with no text is worth. */
const SIZES: Partial<Record<Block['kind'], number>> = { media: 40, widget: 10 };
/** More than this under a class such as `placeholder` is content, as in a gallery of lazy images. */
const MAX_PLACEHOLDER = 100;
const MAX_HEADING = 120;
const SAMPLED_CHARACTERS = 100;
const MAX_NOT_FOUND = 10_000;

/** Also gives what the page shows, which the caller doesn't keep. */
export function measurePage(page: CrawledPage): { content: PageContent; shown: Shown } {
  const { url, canonical, base, lang, isIndexable, isShell, isSnapshot, tags } = page;
  const body = readBody(page.body);
  const title = tags.find(({ type }) => type === 'title')?.content ?? '';
  const description = tags.find((tag) => metaNames(tag).includes('description'));
  const [frame, names, core, placeholders] = [1, 2, 3, 4].map(() => new Map<number, number>());
  let bodyHash = 0;

  for (const block of body.blocks) {
    const { text, kind, isFrame } = block;
    // An item of a list is not the same block as a teaser for it elsewhere.
    const id = crc32(text, isFrame ? 0 : block.place);
    const isName = text.length <= MAX_HEADING && (kind === 'heading' || title.includes(text));
    const part = isFrame ? frame : block.isPlaceholder ? placeholders : isName ? names : core;
    part.set(id, SIZES[kind] ?? charactersIn(text));
    bodyHash = Math.imul(bodyHash, 31) ^ id;
  }
  const isMislabelled = sizeOf(toBlocks(placeholders)) > MAX_PLACEHOLDER;
  if (isMislabelled) placeholders.forEach((size, id) => core.set(id, size));

  const shown = shownIn(title, body);
  const head = [title, description && valueOfTag(description), canonical, lang].join('\n');
  const content: PageContent = {
    // The parser builds text from small pieces. A copy is a fraction of the size.
    ...structuredClone({ url, canonical, base, lang, serverContext: body.serverContext }),
    isIndexable,
    isShell,
    isSnapshot,
    frame: toBlocks(frame),
    names: toBlocks(names),
    core: toBlocks(core),
    isLoading: body.isLoading,
    documentHash: hash(head) + bodyHash,
    look: shown.text.length > MAX_NOT_FOUND ? undefined : lookOf(shown),
  };
  return { content, shown };
}

/** The size of the blocks whose hash passes a test. */
export function sizeOf(blocks: Blocks, counts: (id: number) => boolean = () => true): number {
  let size = 0;
  for (let at = 0; at < blocks.length; at += 2) if (counts(blocks[at])) size += blocks[at + 1];
  return size;
}

export function hashesOf(blocks: Blocks): Uint32Array {
  return blocks.filter((_, at) => at % 2 === 0);
}

function toBlocks(sizes: Map<number, number>): Blocks {
  const blocks = new Uint32Array(sizes.size * 2);
  let at = 0;
  sizes.forEach((size, id) => {
    blocks[at++] = id;
    blocks[at++] = size;
  });
  return blocks;
}

/**
 * Counts all but white space. One character of Chinese, Japanese or Korean says about as much as
 * three letters. For a long text, an estimate from its start is enough.
 */
function charactersIn(text: string): number {
  const read = Math.min(text.length, SAMPLED_CHARACTERS);
  let size = 0;
  for (let at = 0; at < read; at++) {
    const code = text.charCodeAt(at);
    if (code > 32 && code !== 0xa0) size += code >= 0x2e80 && code < 0xd800 ? 3 : 1;
  }
  return Math.round((size * text.length) / read);
}
