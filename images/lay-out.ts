import { expected, fail, isRecord } from 'ngx-seo-head/internal';
import type { Canvas } from './canvas';
import { directionOf } from './direction';
import { fitText } from './fit';
import type { CardLayout, CardStyle, SocialCard } from './options';
import type { Node } from './packages';

/** The properties that decide how much room a text takes, and that a text inherits. */
const OF_TEXT = /^(font|lineHeight|letterSpacing|wordSpacing|textTransform|textWrap|whiteSpace)/;

/** Turns a template's layout into the renderer's, with each text legible, fitted and directed. */
export async function layOut(
  canvas: Canvas,
  layout: CardLayout,
  { dir, locale }: Pick<SocialCard, 'dir' | 'locale'>,
  legible: (text: string) => Promise<string>,
): Promise<Node> {
  const visit = async (node: CardLayout, inherited: CardStyle): Promise<Node> => {
    if (!isRecord(node as unknown)) expected('a container, a text or an image', node);
    const given = Object.entries(node.style ?? {}).filter(([, value]) => value !== undefined);
    const style = Object.fromEntries(given);
    const font = {
      ...inherited,
      ...Object.fromEntries(given.filter(([key]) => OF_TEXT.test(key))),
    };
    switch (node.type) {
      case 'container': {
        const children: Node[] = [];
        for (const child of node.children ?? []) if (child) children.push(await visit(child, font));
        return { type: 'container', style: { display: 'flex', ...style }, children };
      }
      case 'text': {
        const text = await legible(`${node.text ?? ''}`);
        const fitted = node.fit && (await fitText(canvas, text, font, node.fit));
        return {
          type: 'text',
          text: fitted?.text ?? text,
          dir: directionOf(text, locale),
          style: { ...style, ...fitted?.style },
        };
      }
      case 'image':
        if (typeof node.src === 'string' && !node.src.startsWith('data:'))
          fail(`nothing is fetched, so an image needs bytes or a data: URL, not ${node.src}`);
        return { type: 'image', src: node.src, style };
      default:
        return expected('the type container, text or image', (node as CardLayout).type);
    }
  };
  // The language chooses between the forms that Chinese and Japanese give one character.
  return { dir, ...(locale && { lang: locale }), ...(await visit(layout, {})) };
}
