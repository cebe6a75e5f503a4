import { expected, fail, isRecord } from 'ngx-seo-head/internal';
import type { Canvas } from './canvas';
import { directionOf } from './direction';
import { fitText } from './fit';
import type { CardLayout, CardStyle, SocialCard } from './options';
import type { Node } from './packages';

/** The properties that decide how much room a text takes, and that a text inherits. */
const OF_TEXT = /^(font|lineHeight|letterSpacing|wordSpacing|textTransform|textWrap|whiteSpace)/;
const OF_IMAGE = /^(background|mask)/;
/** A CSS `url()` that is neither data nor a reference within an SVG. */
const REMOTE_URL = /url\((?![\s"']*(data:|#|%23))/;

/** More characters than can be read on a card. */
const MAX_TEXT = 3000;
const MAX_PARTS = 5000;
const MAX_DEPTH = 64;

/** How a layout deals with what can't be drawn. */
export interface Omissions {
  /** A text without the characters that no font has. */
  legible(text: string): Promise<string>;
  /** Is told of an image that the renderer will leave out without a word. */
  lacks(problem: string): void;
}

/** Turns a template's layout into the renderer's, with each text legible, fitted and directed. */
export async function layOut(
  canvas: Canvas,
  layout: CardLayout,
  { dir, locale }: Pick<SocialCard, 'dir' | 'locale'>,
  { legible, lacks }: Omissions,
): Promise<Node> {
  let parts = 0;
  const visit = async (node: CardLayout, inherited: CardStyle, depth: number): Promise<Node> => {
    if (!isRecord(node as unknown)) expected('a container, a text or an image', node);
    if (++parts > MAX_PARTS) fail(`its layout has over ${MAX_PARTS.toLocaleString('en')} parts`);
    if (depth > MAX_DEPTH) fail(`its layout is nested over ${MAX_DEPTH} deep`);
    const given = Object.entries(node.style ?? {}).filter(([, value]) => value !== undefined);
    for (const [key, value] of given) {
      if (OF_IMAGE.test(key) && REMOTE_URL.test(`${value}`))
        lacks(`\`${key}\` of \`template\` needs a data: URL, because remote URLs are not fetched`);
    }
    const style = Object.fromEntries(given);
    const font = {
      ...inherited,
      ...Object.fromEntries(given.filter(([key]) => OF_TEXT.test(key))),
    };
    switch (node.type) {
      case 'container': {
        const children: Node[] = [];
        for (const child of node.children ?? [])
          if (child) children.push(await visit(child, font, depth + 1));
        return { type: 'container', style: { display: 'flex', ...style }, children };
      }
      case 'text': {
        const text = await legible(shortened(`${node.text ?? ''}`));
        const fitted = node.fit && (await fitText(canvas, text, font, node.fit));
        return {
          type: 'text',
          text: fitted?.text ?? text,
          dir: directionOf(text, locale),
          style: { ...style, ...fitted?.style },
        };
      }
      case 'image':
        if (typeof node.src === 'string' && !node.src.startsWith('data:')) {
          const start = node.src.slice(0, 200);
          fail(`remote URLs are not fetched, so an image needs bytes or a data: URL, not ${start}`);
        }
        if (!(await canvas.canRead(node.src)))
          lacks('an image of `template` is not a PNG, JPEG, WebP or SVG file');
        return { type: 'image', src: node.src, style };
      default:
        return expected('the type container, text or image', (node as CardLayout).type);
    }
  };
  // The language chooses between the forms that Chinese and Japanese give one character.
  return { dir, ...(locale && { lang: locale }), ...(await visit(layout, {}, 1)) };
}

function shortened(text: string): string {
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT).replace(/\p{Cs}$/u, '')}…` : text;
}
