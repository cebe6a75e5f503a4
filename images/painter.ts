import { fail } from 'ngx-seo-head/internal';
import { causeOf, inTime, type TimeLimit } from 'ngx-seo-head/internal/site';
import { box, Canvas } from './canvas';
import { defaultCard } from './default-card';
import { directionOf } from './direction';
import { bytesOf, nameOf } from './files';
import { Glyphs } from './glyphs';
import { layOut } from './lay-out';
import type { CardDesign, SocialCard } from './options';
import type { PageCard } from './read-card';

const DEFAULT_COLOR = '#1e2a4a';

export interface Painter {
  /** A font, the logo or the colour could not be used. Cards are drawn without it. */
  faults: Error[];
  /** @param warn Is told of characters that no font has. */
  draw(page: PageCard, warn: (message: string) => void): Promise<Uint8Array<ArrayBuffer>>;
}

/** Refuses a design whose options have the wrong shape. Its files are read later. */
export function checkDesign({ color = '', fonts = [], template }: CardDesign): void {
  if (typeof color !== 'string') fail('`color` takes a CSS colour');
  if (!Array.isArray(fonts)) fail('`fonts` takes a list of files');
  if (template && typeof template !== 'function') fail('`template` takes a function');
}

/** Loads the renderer and a design's files. It rejects only where nothing can be drawn at all. */
export async function openPainter(design: CardDesign, limit: TimeLimit): Promise<Painter> {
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

  return {
    faults,
    async draw(page, warn) {
      const legible = (text = ''): Promise<string> =>
        glyphs.legible(text, (characters) =>
          warn(`no font has ${characters}, so the card of ${page.path} goes without`),
        );
      const siteName = (await legible(page.siteName)) || undefined;
      const title = (await legible(page.title)) || siteName || page.host;
      const description = (await legible(page.description)) || undefined;
      const dir = directionOf(title, page.locale);
      const card: SocialCard = { ...page, ...look, title, description, siteName, dir };
      try {
        const layout = await inTime(Promise.resolve(template(card)), limit);
        return await canvas.card(await layOut(canvas, layout, card, legible));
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

/** The renderer draws nothing for an image that it can't read, and says nothing. */
async function checkedImage(canvas: Canvas, src: Uint8Array): Promise<Uint8Array> {
  const { children } = await canvas.measure(box({}, [{ type: 'image', src }]));
  return children[0]?.width ? src : fail('it is no PNG, JPEG, WebP or SVG file');
}
