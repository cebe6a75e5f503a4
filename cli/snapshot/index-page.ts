import { escapeMarkup, tagToHtml, type Tag } from 'ngx-seo-head/internal';
import { childrenOf, toTag } from 'ngx-seo-head/internal/html';
import { SNAPSHOT_MARK } from 'ngx-seo-head/internal/site';
import { parse, type DefaultTreeAdapterTypes, type Token } from 'parse5';
import { describesPage } from './describes-page';
import type { ShownPage } from './page-reader';

type Element = DefaultTreeAdapterTypes.Element;

export type Head = Pick<ShownPage, 'tags' | 'lang' | 'dir' | 'handover'>;

/** A build's own `index.html`, and copies of it with another head. All else stays, byte for byte. */
export class IndexPage {
  readonly #html: Element;
  readonly #describing: Token.Location[];
  /** Early, as some crawlers read only a page's beginning, but after the charset and the base. */
  readonly #place: number;

  constructor(readonly text: string) {
    // A space in place of a byte-order mark keeps the offsets.
    const document = parse(text.replace(/^\ufeff/, ' '), { sourceCodeLocationInfo: true });
    [this.#html] = childrenOf(document);
    const [head] = childrenOf(this.#html);
    if (!this.#html.sourceCodeLocation?.startTag || !head.sourceCodeLocation?.startTag)
      throw new Error('it has no <html> and <head> tags');
    const located = childrenOf(head).map((element) => ({
      tag: toTag(element),
      location: element.sourceCodeLocation!,
    }));
    this.#describing = located.filter(({ tag }) => describesPage(tag)).map((it) => it.location);
    const last = located.findLast(
      ({ tag: { type, attrs } }) =>
        type === 'base' || 'charset' in attrs || /^content-type$/i.test(attrs['http-equiv']),
    );
    this.#place = (last?.location ?? head.sourceCodeLocation.startTag).endOffset;
  }

  /**
   * @param head With none, the page keeps the tags that it has.
   * @param redirect Only for readers without JavaScript. Any other starts the app, whose guard may
   * let a visitor in who has logged in.
   */
  with(head?: Head, redirect?: string): string {
    const refresh = redirect
      ? `<noscript><meta http-equiv="refresh" content="0; url=${escapeMarkup(redirect)}"></noscript>`
      : '';
    const lines = [SNAPSHOT_MARK + refresh, ...(head?.tags.map(toHtml) ?? [])];
    if (head?.handover) lines.push(`<!--${head.handover}-->`);
    const edits: Edit[] = [[this.#place, this.#place, lines.map((line) => `\n  ${line}`).join('')]];
    if (head) {
      edits.push(this.#attribute('lang', head.lang), this.#attribute('dir', head.dir));
      for (const location of this.#describing) edits.push(this.#replace(location, ''));
    }
    return edits
      .sort((a, b) => a[0] - b[0] || a[1] - b[1])
      .reduceRight(
        (text, [start, end, added]) => text.slice(0, start) + added + text.slice(end),
        this.text,
      );
  }

  #attribute(name: string, value: string | null): Edit {
    const { attrs, startTag } = this.#html.sourceCodeLocation!;
    const written = value === null ? '' : ` ${name}="${escapeMarkup(value)}"`;
    const end = startTag!.endOffset - 1;
    return attrs?.[name] ? this.#replace(attrs[name], written) : [end, end, written];
  }

  /** The white space before it goes too. */
  #replace({ startOffset, endOffset }: Token.Location, added: string): Edit {
    return [this.text.slice(0, startOffset).trimEnd().length, endOffset, added];
  }
}

type Edit = [start: number, end: number, added: string];

function toHtml({ type, attrs, content }: Tag): string {
  const plain = Object.entries(attrs).filter(
    ([name]) => /^[\w:.-]+$/.test(name) && !/^(on|nonce$)/i.test(name),
  );
  return tagToHtml({
    type,
    attrs: Object.fromEntries(plain),
    // In JSON this is the same text, and can't end the script.
    content: type === 'script' ? content?.replaceAll('<', '\\u003c') : content,
  });
}
