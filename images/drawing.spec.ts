import { ARABIC, cardPage, imageHandlerOf, LOGO, recorder } from '../test/support/cards';
import { readFileSync } from 'node:fs';
import { Canvas } from './canvas';
import { fitText } from './fit';

const CARD = '/social/lamp.png';
const LONG = 'A lamp that is bright enough to read by, and warm enough for dinner. ';
let canvas;
beforeAll(async () => (canvas = await Canvas.open()));

async function draw(title, options = {}, page = {}) {
  const { png, errors } = imageHandlerOf({ '/lamp': cardPage(CARD, title, page) }, options);
  return { png: await png(CARD), errors };
}

/** The bounds of the white ink in the coloured part of a default card. */
async function inkOf(png) {
  const pixels = await canvas.pixels({ type: 'image', src: png }, 1200, 630);
  const ink = { left: 1200, right: 0, top: 630, bottom: 0 };
  for (let y = 128; y < 630; y++) {
    for (let x = 0; x < 1200; x++) {
      if (pixels[(y * 1200 + x) * 4] < 160) continue;
      [ink.left, ink.right] = [Math.min(ink.left, x), Math.max(ink.right, x)];
      [ink.top, ink.bottom] = [Math.min(ink.top, y), Math.max(ink.bottom, y)];
    }
  }
  return ink;
}

describe('the default card', () => {
  const head = `<meta name="description" content="${LONG.repeat(6)}">`;

  it.each([
    ['one word', 'Lamps'],
    ['300 characters', LONG.repeat(5).slice(0, 300)],
    ['100,000 characters', LONG.repeat(1500)],
    ['one long word', 'W'.repeat(45)],
    ['one endless word', 'W'.repeat(2000)],
    ['markup', '<img src=x onerror=alert(1)> &amp; </title>'],
    ['Polish and Vietnamese', 'Zażółć gęślą jaźń, đèn bàn gỗ sồi, franc\u0327ais'],
    ['Ukrainian and Greek', 'Ґанок, їдальня й кабінет. Φως για κάθε δωμάτιο'],
    ['long Arabic', 'كيف تختار مصباحاً لغرفة صغيرة '.repeat(30)],
  ])('keeps a title of %s within its margins', async (_, title) => {
    const { png, errors } = await draw(title, { fonts: [ARABIC], logo: LOGO }, { head });
    const { left, right, top, bottom } = await inkOf(png);
    expect(errors).toEqual([]);
    expect(right - left).toBeGreaterThan(500);
    expect(Math.min(left, 1200 - right)).toBeGreaterThanOrEqual(66);
    expect(Math.min(top - 128, 630 - bottom)).toBeGreaterThanOrEqual(36);
    expect(png.length).toBeLessThan(300_000);
  });

  it('shows the end of a title of 300 characters', async () => {
    const start = LONG.repeat(5).slice(0, 299);
    const [one, other] = [
      await draw(`${start}A`, {}, { head }),
      await draw(`${start}B`, {}, { head }),
    ];
    expect(one.png.equals(other.png)).toBe(false);
  });

  it.each([
    ['مصباح', 'en', 'right'],
    ['LED مصباح', 'ar', 'right'],
    ['LED مصباح', 'en', 'left'],
    ['Lamp', 'ar', 'left'],
  ])('sets %s on a page in %s from the %s', async (title, lang, side) => {
    const ink = await inkOf((await draw(title, { fonts: [readFileSync(ARABIC)] }, { lang })).png);
    expect(side === 'left' ? ink.left : 1200 - ink.right).toBeLessThan(90);
  });

  it('leaves out a character that no font has, and names it once', async () => {
    const pages = { '/a': cardPage(CARD, 'Sale 👩‍🔧 today'), '/b': cardPage(CARD, 'More 👩‍🔧') };
    const { png, errors } = imageHandlerOf(pages);
    expect((await png('/social/a.png')).equals((await draw('Sale today')).png)).toBe(true);
    await png('/social/b.png');
    expect(errors).toEqual([
      'ngx-seo-head: no font has 👩 (U+1F469), 🔧 (U+1F527), so the card of /a is drawn without those characters. Add a font to `fonts`.',
    ]);
  });

  it("shows the site's name where most of the title can't be drawn", async () => {
    const page = { head: '<meta property="og:site_name" content="Lamp Shop">' };
    const { png, errors } = await draw('小さな部屋に合う LED 照明', {}, page);
    expect(png.equals((await draw('Lamp Shop', {}, page)).png)).toBe(true);
    expect(errors).toEqual([expect.stringContaining('小 (U+5C0F)')]);
  });
});

describe('fitText', () => {
  const fit = (text) =>
    fitText(canvas, text, { fontSize: 40, lineHeight: 1 }, { width: 400, height: 80 });

  it('shrinks, then breaks a word, and only then cuts after a word', async () => {
    expect((await fit('Lamp')).style.fontSize).toBe(40);
    const shrunk = await fit('Schreibtischlampenschirm');
    expect(shrunk.style.overflowWrap).toBe('normal');
    expect(shrunk.style.fontSize).toBeLessThan(40);
    expect(await fit('x'.repeat(60))).toMatchObject({
      text: 'x'.repeat(60),
      style: { overflowWrap: 'anywhere' },
    });
    expect(await fit('lamps, '.repeat(60))).toMatchObject({
      text: expect.stringMatching(/^(lamps, ){10,}lamps…$/),
      style: { fontSize: 20 },
    });
  });
});

describe('a template', () => {
  it("gets the page's texts as text, and its JSON-LD nodes", async () => {
    const { cards, template } = recorder();
    const head = `<meta property="og:title" content="&lt;b&gt;Oak&lt;/b&gt; &amp; ash"><meta name="description" content=" Two\nlines ">
<script type="application/ld+json">{"@graph":[{"@type":"WebPage"},{"@type":"Product","offers":{"price":89}}]}</script>
<script type="application/ld+json">[{"@type":"Event"}]</script><script type="application/ld+json">{</script>`;
    const siteUrl = 'https://www.xn--mller-kva.example';
    await draw('Other | Shop', { template, siteUrl, color: 'gold', logo: LOGO }, { head });
    expect(cards).toEqual([
      {
        title: '<b>Oak</b> & ash',
        description: 'Two lines',
        host: 'müller.example',
        path: '/lamp',
        locale: 'en',
        dir: 'ltr',
        jsonLd: [
          { '@type': 'WebPage' },
          { '@type': 'Product', offers: { price: 89 } },
          { '@type': 'Event' },
        ],
        color: 'gold',
        textColor: '#111318',
        logo: readFileSync(LOGO),
      },
    ]);
  });

  it('has its own texts checked for characters that no font has', async () => {
    const { errors } = await draw('Lamp', { template: () => ({ type: 'text', text: '★ 4.8' }) });
    expect(errors).toEqual([expect.stringContaining('★ (U+2605)')]);
  });
});
