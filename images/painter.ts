import { fail, type CardFormat } from 'ngx-seo-head/internal';
import { causeOf, inTime, type TimeLimit } from 'ngx-seo-head/internal/site';
import { box, Canvas } from './canvas';
import { defaultCard } from './default-card';
import { directionOf } from './direction';
import { bytesOf, nameOf } from './files';
import { Glyphs } from './glyphs';
import { MAX_CARD_BYTES } from './jpeg';
import { layOut } from './lay-out';
import type { CardDesign, SocialCard } from './options';
import type { PageCard } from './read-card';

const DEFAULT_COLOR = '#1e2a4a';

const TOO_LARGE = `is over ${MAX_CARD_BYTES / 1000} kB, so messengers may not show it`;
const SIZE_ADVICE: Record<CardFormat, string> = {
  png: "Use withSocialImages({ format: 'jpeg' })",
  jpeg: 'Give `template` an image with less detail',
};

export interface Painting {
  bytes: Uint8Array<ArrayBuffer>;
  /** No character, image or part of the design was left out. */
  isComplete: boolean;
}

/** What the handler and the command each decide. */
export interface PainterOptions {
  /** For a template to answer. */
  limit: TimeLimit;
  /** How a user gives a further font. */
  fontAdvice: string;
  /** Is told what is wrong with a card that is drawn all the same, once for each problem. */
  warn(message: string): void;
}

export interface Painter {
  /** A font, the logo or the colour could not be used. Cards are drawn without it. */
  faults: Error[];
  draw(page: PageCard, format: CardFormat): Promise<Painting>;
}

/** Refuses a design whose options have the wrong shape. Its files are read later. */
export function checkDesign({ color = '', fonts = [], template }: CardDesign): void {
  if (typeof color !== 'string') fail('`color` takes a CSS colour');
  if (!Array.isArray(fonts)) fail('`fonts` takes a list of files');
  if (template && typeof template !== 'function') fail('`template` takes a function');
}

/** Loads the renderer and a design's files. It rejects only where nothing can be drawn at all. */
export async function openPainter(
  design: CardDesign,
  { limit, fontAdvice, warn }: PainterOptions,
): Promise<Painter> {
  const canvas = await Canvas.open();
  const faults: Error[] = [];
  const attempt = <T>(name: string, use: () => Promise<T>): Promise<T | undefined> =>
    use().catch((cause) => {
      faults.push(new Error(`${name} can't be used: ${causeOf(cause)}`, { cause }));
      return undefined;
    });

  const { fonts = [], logo, color = DEFAULT_COLOR, template = defaultCard } = design;
  for (const [index, font] of fonts.entries()) {
    await attempt(`the font ${nameOf(font, `fonts[${index}]`)}`, async () =>
      canvas.addFont(await bytesOf(font)),
    );
  }
  const look = {
    ...((await attempt(`the colour ${color}`, () => colorsOn(canvas, color))) ??
      (await colorsOn(canvas, DEFAULT_COLOR))),
    logo: logo
      ? await attempt(`the logo ${nameOf(logo, 'logo')}`, async () =>
          checkedImage(canvas, await bytesOf(logo)),
        )
      : undefined,
  };
  const glyphs = new Glyphs(canvas);
  const told = new Set<string>();
  const warnOnce = (problem: string, message: string): void => {
    if (!told.has(problem)) warn(message);
    told.add(problem);
  };

  return {
    faults,
    async draw(page, format) {
      const name = `the card of ${page.path}`;
      let isComplete = !faults.length;
      const legible = async (text = ''): Promise<string> => {
        const kept = await glyphs.legible(text, (characters) =>
          warn(
            `no font has ${characters}, so ${name} is drawn without those characters. ${fontAdvice}`,
          ),
        );
        if (kept !== text) isComplete = false;
        return kept;
      };
      const lacks = (problem: string): void => {
        isComplete = false;
        warnOnce(problem, `${problem}, so ${name} is drawn without it`);
      };
      const siteName = (await legible(page.siteName)) || undefined;
      const title = (await legible(page.title)) || siteName || page.host;
      const description = (await legible(page.description)) || undefined;
      const dir = directionOf(title, page.locale);
      const card: SocialCard = { ...page, ...look, title, description, siteName, dir };
      try {
        const layout = await inTime(Promise.resolve(template(card)), limit);
        const node = await layOut(canvas, layout, card, { legible, lacks });
        const bytes = await canvas.card(node, format);
        if (bytes.length > MAX_CARD_BYTES)
          warnOnce(TOO_LARGE, `${name} ${TOO_LARGE}. ${SIZE_ADVICE[format]}`);
        return { bytes, isComplete };
      } catch (cause) {
        if (!design.template) throw cause;
        throw new Error(`\`template\` failed: ${causeOf(cause)}`, { cause });
      }
    },
  };
}

/** Draws a colour to learn what it is, so every CSS spelling works, and chooses the text's by WCAG contrast. */
async function colorsOn(
  canvas: Canvas,
  color: string,
): Promise<Pick<SocialCard, 'color' | 'textColor'>> {
  const dot = (backgroundColor: string): Record<string, string | number> => ({
    width: 1,
    height: 1,
    backgroundColor,
  });
  const pixel = await canvas.pixels(box(dot('#fff'), [box(dot(color))]), 1, 1);
  const [red, green, blue] = Array.from(pixel, (byte) =>
    byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
  );
  const luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  return { color, textColor: luminance > 0.19 ? '#111318' : '#ffffff' };
}

async function checkedImage(canvas: Canvas, src: Uint8Array): Promise<Uint8Array> {
  return (await canvas.canRead(src)) ? src : fail('it is not a PNG, JPEG, WebP or SVG file');
}
