import type { Canvas } from './canvas';

/** A private character that no font has, so it is drawn as the box that stands for a missing one. */
const NO_GLYPH = '\u{10fffd}';
const INVISIBLE = /[\s\p{Default_Ignorable_Code_Point}]/u;
const MARK = /\p{M}/u;
const NAMED_PER_WARNING = 12;

const segmenter = new Intl.Segmenter();

/** Splits text into what a reader takes for one character each. */
export function graphemes(text: string): string[] {
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** Knows which characters the fonts have. It asks the renderer, so it can't disagree with a card. */
export class Glyphs {
  readonly #known = new Map<string, Promise<boolean>>();
  readonly #told = new Set<string>();
  #box: Promise<Uint8Array> | undefined;

  constructor(private readonly canvas: Canvas) {}

  /**
   * The text without what no font has, or nothing where that is most of its letters.
   * @param warn Gets the names of those characters, each of them once in all.
   */
  async legible(text: string, warn: (characters: string) => void): Promise<string> {
    const missing = new Set<string>();
    for (const character of new Set(text)) {
      if (!INVISIBLE.test(character) && !(await this.#has(character))) missing.add(character);
    }
    if (!missing.size) return text;

    const untold = [...missing].filter((character) => !this.#told.has(character));
    for (const character of untold) this.#told.add(character);
    if (untold.length) warn(describe(untold));
    const kept = graphemes(text)
      .filter((grapheme) => ![...grapheme].some((character) => missing.has(character)))
      .join('');
    return letters(kept) * 2 < letters(text) ? '' : kept.replace(/ {2,}/g, ' ').trim();
  }

  #has(character: string): Promise<boolean> {
    const has =
      this.#known.get(character) ??
      Promise.all([this.#draw(character), (this.#box ??= this.#draw(NO_GLYPH))]).then(
        // Some colour fonts have glyphs that come out empty. A mark alone may lie outside the drawing.
        ([drawn, box]) =>
          Buffer.compare(drawn, box) !== 0 && (drawn.some(Boolean) || MARK.test(character)),
      );
    this.#known.set(character, has);
    return has;
  }

  #draw(text: string): Promise<Uint8Array> {
    return this.canvas.pixels({ type: 'text', text, style: { fontSize: 16 } }, 40, 24);
  }
}

function letters(text: string): number {
  return text.match(/\p{L}/gu)?.length ?? 0;
}

function describe(characters: string[]): string {
  const code = (character: string): string =>
    character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  const named = characters.slice(0, NAMED_PER_WARNING).map((one) => `${one} (U+${code(one)})`);
  const more = characters.length - named.length;
  return named.join(', ') + (more ? ` and ${more} more` : '');
}
