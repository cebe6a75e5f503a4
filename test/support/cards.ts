import { join } from 'node:path';
import { createImageHandler } from 'ngx-seo-head/images';

export const SITE = 'https://shop.example';
export const VERSION = 'abc1234';
export const LOGO = join(__dirname, '../../demo/public/favicon.svg');
export const ARABIC =
  require.resolve('@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-700-normal.woff2');

const escaped = (text) => text.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A rendered page that names a card, as `withSocialImages` has it do. */
export function cardPage(card, title, { head = '', lang = 'en' } = {}) {
  return `<!doctype html><html lang="${lang}"><head><meta charset="utf-8"><title>${escaped(title)}</title>${head}
<meta property="og:image" content="${SITE}${card}${card.includes('?') ? '&' : '?'}v=${VERSION}">
<meta property="og:image:height" content="630"></head><body><h1>Page</h1></body></html>`;
}

/** An image handler for pages by path, with what it rendered and reported. */
export function imageHandlerOf(pages, options = {}) {
  const [errors, rendered] = [[], []];
  const handler = createImageHandler({
    siteUrl: SITE,
    onError: ({ message }) => errors.push(message),
    render: async (request) => {
      rendered.push(request.url);
      const { pathname, search } = new URL(request.url);
      const page = pages[pathname + search] ?? pages[pathname] ?? pages['*'];
      const given = typeof page === 'function' ? await page(request) : page;
      return typeof given === 'string' ? new Response(given) : (given ?? null);
    },
    ...options,
  });
  const get = (path, init = {}) => handler(new Request(new URL(path, SITE), init));
  const png = async (path) => Buffer.from(await (await get(path)).arrayBuffer());
  return { errors, rendered, get, png };
}

/** A template that draws the title alone, and records the cards that it is given. */
export function recorder() {
  const cards = [];
  const template = (card) => (cards.push(card), { type: 'text', text: card.title });
  return { cards, template };
}

export const sizeOf = (png) =>
  `${png.toString('latin1', 1, 4)} ${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`;

/** Fills the card with grain, which compresses worse than a photo. It uses nothing outside itself. */
export const photoTemplate = () => ({
  type: 'image',
  src: Buffer.from(
    '<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="630"><filter id="a"><feTurbulence baseFrequency=".3"/></filter><rect width="1200" height="630" filter="url(#a)"/></svg>',
  ),
});
