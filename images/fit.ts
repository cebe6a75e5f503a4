import { CARD_WIDTH } from 'ngx-seo-head/internal';
import { box, type Canvas } from './canvas';
import { graphemes } from './glyphs';
import type { CardStyle, CardText } from './options';

/** How far back an ellipsis moves to stand after a whole word. */
const LONGEST_WORD = 20;
/** What is dropped before an ellipsis. */
const LOOSE_END = /^[\s,;:.–—-]+$/;

export interface Fitted {
  text: string;
  style: CardStyle;
}

/**
 * Makes text stay in a box. It shrinks first, then breaks within words, and only then is cut.
 * The renderer's own clamp drops right-to-left text, so the ellipsis is ours.
 */
export async function fitText(
  canvas: Canvas,
  text: string,
  style: CardStyle,
  { width, height, minFontSize }: NonNullable<CardText['fit']>,
): Promise<Fitted> {
  const max = Math.min(CARD_WIDTH, Math.round(parseFloat(`${style['fontSize'] ?? 16}`)));
  const min = Math.min(max, Math.max(1, Math.ceil(minFontSize ?? max / 2)));
  const sized = (fontSize: number, overflowWrap: string, part = text): Fitted => ({
    text: part,
    style: { fontSize, overflowWrap, maxWidth: width },
  });
  const fits = async (tried: Fitted): Promise<boolean> => {
    const node = { type: 'text', text: tried.text, style: { ...style, ...tried.style } } as const;
    const measured = await canvas.measure(box({ display: 'block', width }, [node]));
    const runs = [measured, ...measured.children].flatMap((part) => part.runs);
    return measured.height <= height && runs.every((run) => run.x + inkOf(run, tried) <= width + 1);
  };

  for (const wrap of ['normal', 'anywhere']) {
    const size = await largest(min, max, (tried) => fits(sized(tried, wrap)));
    if (size !== undefined) return sized(size, wrap);
  }
  const parts = graphemes(text);
  const cut = (length: number): Fitted => {
    let end = length;
    while (end > 0 && LOOSE_END.test(parts[end - 1])) end--;
    return sized(min, 'anywhere', `${parts.slice(0, end).join('')}…`);
  };
  const length = (await largest(0, parts.length - 1, (tried) => fits(cut(tried)))) ?? 0;
  const space = parts.lastIndexOf(' ', length);
  return cut(space > 0 && length - space <= LONGEST_WORD ? space : length);
}

/** A space at the end of a line hangs over its edge, and does no harm there. */
function inkOf(run: { text: string; width: number }, { style }: Fitted): number {
  return run.width - (run.text.endsWith(' ') ? Number(style['fontSize']) / 3 : 0);
}

/** The largest whole number in a range that passes, where all below one that passes do too. */
async function largest(
  min: number,
  max: number,
  passes: (value: number) => Promise<boolean>,
): Promise<number | undefined> {
  if (await passes(max)) return max;
  if (min >= max || !(await passes(min))) return undefined;
  let [good, bad] = [min, max];
  while (bad - good > 1) {
    const middle = Math.ceil((good + bad) / 2);
    if (await passes(middle)) good = middle;
    else bad = middle;
  }
  return good;
}
