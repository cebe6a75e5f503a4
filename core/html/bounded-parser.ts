import {
  defaultTreeAdapter,
  Parser,
  Tokenizer,
  type DefaultTreeAdapterMap,
  type DefaultTreeAdapterTypes,
  type Token,
} from 'parse5';

/** Browsers nest no deeper than 512. Far past that, parsing takes minutes. */
const MAX_DEPTH = 2000;
const MAX_ATTRIBUTES = 1000;
/** Misnested formatting elements are copied, so a small page can make millions. */
const MAX_ELEMENTS = 500_000;
/** Counted, not timed, so that a page gets the same answer on every machine. */
const MAX_STEPS = 100_000_000;

/**
 * Parses one page and the fragments in it. HTML's algorithm searches lists that the page makes as
 * long as it likes, so each search is counted, and an error names the limit that was passed.
 */
export class BoundedParser {
  #depth = 0;
  #elements = 0;
  #steps = 0;

  readonly #treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    onItemPush: (): void => {
      if (++this.#depth > MAX_DEPTH)
        throw new Error('its elements nest deeper than the limit of 2,000');
    },
    onItemPop: (): void => void this.#depth--,
    createElement: (tagName, namespace, attrs) => {
      if (++this.#elements > MAX_ELEMENTS)
        throw new Error('it has more elements than the limit of 500,000');
      this.#spend(this.#depth + attrs.length);
      return defaultTreeAdapter.createElement(tagName, namespace, attrs);
    },
    insertText: (parent, text): void => {
      this.#spend(this.#depth >> 2);
      defaultTreeAdapter.insertText(parent, text);
    },
    insertBefore: (parent, node, reference): void => {
      this.#spend(parent.childNodes.length >> 2);
      defaultTreeAdapter.insertBefore(parent, node, reference);
    },
    insertTextBefore: (parent, text, reference): void => {
      this.#spend(this.#depth + (parent.childNodes.length >> 2));
      defaultTreeAdapter.insertTextBefore(parent, text, reference);
    },
    detachNode: (node): void => {
      this.#spend((node.parentNode?.childNodes.length ?? 0) >> 2);
      defaultTreeAdapter.detachNode(node);
    },
    adoptAttributes: (element, attrs): void => {
      this.#spend(element.attrs.length * 10);
      defaultTreeAdapter.adoptAttributes(element, attrs);
    },
  };

  document(text: string): DefaultTreeAdapterTypes.Document {
    return this.#run(new Parser({ treeAdapter: this.#treeAdapter }), text).document;
  }

  fragment(text: string): DefaultTreeAdapterTypes.DocumentFragment {
    this.#depth = 0;
    const parser = Parser.getFragmentParser(null, { treeAdapter: this.#treeAdapter });
    return this.#run(parser, text).getFragment();
  }

  #run(parser: Parser<DefaultTreeAdapterMap>, text: string): Parser<DefaultTreeAdapterMap> {
    // Not assigned to a property: V8 would make such a function in its old generation, where it
    // keeps each page's tree from being freed cheaply. Parsing then takes three times as long.
    const onAttribute = (others: number): void => this.#spend(others);
    const onTag = ({ attrs }: Token.TagToken): void =>
      this.#spend(
        this.#depth + parser.activeFormattingElements.entries.length * (attrs.length + 1),
      );
    parser.tokenizer = new CountingTokenizer(parser, onAttribute, onTag);
    parser.tokenizer.write(text, true);
    return parser;
  }

  #spend(steps: number): void {
    if ((this.#steps += steps) > MAX_STEPS)
      throw new Error('its markup is too complex to parse. Look for unclosed or misplaced tags');
  }
}

/** A tree adapter hears of no end tag, and of attributes only when their tag is whole. */
class CountingTokenizer extends Tokenizer {
  constructor(
    parser: Parser<DefaultTreeAdapterMap>,
    private readonly onAttribute: (others: number) => void,
    private readonly onTag: (tag: Token.TagToken) => void,
  ) {
    super(parser.options, parser);
  }

  protected override _leaveAttrName(): void {
    super._leaveAttrName();
    const tag = this.currentToken as Token.TagToken;
    this.onAttribute(tag.attrs.length);
    if (tag.attrs.length > MAX_ATTRIBUTES)
      throw new Error('one of its tags has more attributes than the limit of 1,000');
  }

  protected override emitCurrentTagToken(): void {
    this.onTag(this.currentToken as Token.TagToken);
    super.emitCurrentTagToken();
  }
}
