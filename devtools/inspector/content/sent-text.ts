/** Elements whose text is not for reading. The transfer state is in a script. */
export const NOT_TEXT = 'script, style, noscript, template';

/** A changed text is looked for in pieces of this many characters, so that one new word counts for little. */
const PIECE = 12;

/** Spaces are left out of each count and comparison: templates differ in them, and not all languages have them. */
export function charactersOf(text: string | null): string {
  return text?.replace(/\s+/g, '') ?? '';
}

/** The text of the server's HTML, hidden or not, as a crawler that runs no JavaScript gets it. */
export class SentText {
  readonly #text: string;
  /** A page is compared again at each change, and most of its texts stay. */
  readonly #missing = new Map<string, number>();

  constructor(body: Element) {
    this.#text = charactersOf(textOf(body));
  }

  /** How many of these characters the server did not send. */
  countMissing(characters: string): number {
    const count = this.#missing.get(characters) ?? this.#count(characters);
    this.#missing.set(characters, count);
    return count;
  }

  #count(characters: string): number {
    if (this.#text.includes(characters)) return 0;
    let count = 0;
    for (let at = 0; at < characters.length; at += PIECE) {
      const piece = characters.slice(at, at + PIECE);
      if (!this.#text.includes(piece)) count += piece.length;
    }
    return count;
  }
}

function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node.matches(NOT_TEXT)) return '';
  return Array.from(node.childNodes, textOf).join('');
}
