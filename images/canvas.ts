import { CARD_HEIGHT, CARD_WIDTH, type CardFormat } from 'ngx-seo-head/internal';
import { addBuiltInFont, addFont } from './fonts';
import { smallJpeg } from './jpeg';
import type { CardStyle } from './options';
import { loadTakumi, type Node, type Renderer } from './packages';

type Measured = Awaited<ReturnType<Renderer['measure']>>;

/** For decoded images, such as the logo. */
const IMAGE_CACHE_BYTES = 8_000_000;

/** The renderer, with the fonts that it has been given. */
export class Canvas {
  static async open(): Promise<Canvas> {
    const renderer = new (loadTakumi().Renderer)({ cacheMaxBytes: IMAGE_CACHE_BYTES });
    return new Canvas(renderer, [await addBuiltInFont(renderer)]);
  }

  private constructor(
    private readonly renderer: Renderer,
    private readonly fontFamilies: string[],
  ) {}

  async addFont(data: Uint8Array): Promise<void> {
    this.fontFamilies.push(...(await addFont(this.renderer, data)));
  }

  measure(node: Node): Promise<Measured> {
    return this.renderer.measure(node, { fontFamilies: this.fontFamilies });
  }

  /** The RGBA bytes of a small drawing. */
  pixels(node: Node, width: number, height: number): Promise<Uint8Array> {
    const { fontFamilies } = this;
    return this.renderer.render(node, { width, height, format: 'raw', fontFamilies });
  }

  /** The renderer draws nothing for an image that it can't read, and says nothing. */
  async canRead(src: Uint8Array | string): Promise<boolean> {
    const { children } = await this.measure(box({}, [{ type: 'image', src }]));
    return !!children[0]?.width;
  }

  card(node: Node, format: CardFormat): Promise<Uint8Array<ArrayBuffer>> {
    const size = { width: CARD_WIDTH, height: CARD_HEIGHT };
    // Where a PNG is clear, each app shows a colour of its own.
    const sheet = box({ ...size, backgroundColor: '#fff' }, [
      { ...node, style: { ...size, ...node.style } },
    ]);
    const options = { ...size, fontFamilies: this.fontFamilies };
    return format === 'png'
      ? this.renderer.render(sheet, { ...options, format })
      : smallJpeg((quality) => this.renderer.render(sheet, { ...options, format, quality }));
  }
}

export function box(style: CardStyle, children: Node[] = []): Node {
  return { type: 'container', style: { display: 'flex', ...style }, children };
}
