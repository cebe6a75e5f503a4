import { cardPage, imageHandlerOf, recorder, SITE, sizeOf, VERSION } from '../test/support/cards';
import { createImageHandler } from 'ngx-seo-head/images';

const CARD = '/social/lamp.png';
const pages = { '/lamp': cardPage(CARD, 'Oak lamp') };
const redirect = (location) => () => new Response(null, { status: 301, headers: { location } });
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
/** Every path is a page, whose title is its address. */
const echo = { '*': ({ url }) => cardPage('/social/other.png', url.replace(SITE, '')) };

describe('the answers of createImageHandler', () => {
  it('is a PNG of 1200 × 630, with an ETag, for GET and HEAD', async () => {
    const { get, png, errors } = imageHandlerOf(pages);
    const image = await png(CARD);
    expect(sizeOf(image)).toBe('PNG 1200x630');
    const head = await get(CARD, { method: 'HEAD' });
    expect([
      head.body,
      head.headers.get('content-type'),
      head.headers.get('content-length'),
    ]).toEqual([null, 'image/png', `${image.length}`]);
    const again = await get(CARD, { headers: { 'if-none-match': head.headers.get('etag') } });
    expect([again.status, errors]).toEqual([304, []]);
  });

  it('is null for other requests', async () => {
    const { get, rendered } = imageHandlerOf(pages);
    for (const path of ['/lamp', '/social/lamp.jpg', '/social/.png', '/social//lamp.png'])
      expect(await get(path)).toBeNull();
    expect(await get(CARD, { method: 'POST' })).toBeNull();
    expect(rendered).toEqual([]);
  });

  it('lets only the current version be kept for good, and draws nothing for a made-up one', async () => {
    const { cards, template } = recorder();
    const { get } = imageHandlerOf(pages, { template });
    const caching = async (query) => (await get(CARD + query)).headers.get('cache-control');
    expect(await caching(`?v=${VERSION}`)).toBe('public, max-age=31536000, immutable');
    expect(await caching(`?v=${VERSION}&fbclid=x`)).toContain('immutable');
    for (const query of ['', '?v=', '?v=zzzzzzz', '?v=1&v=2'])
      expect(await caching(query)).toBe('public, max-age=60');
    expect(cards).toHaveLength(1);
  });

  it('follows a page that has changed', async () => {
    const site = { ...pages };
    const { png } = imageHandlerOf(site);
    const before = await png(CARD);
    site['/lamp'] = cardPage(CARD, 'Ash lamp');
    expect((await png(CARD)).equals(before)).toBe(false);
  });

  it.each([
    ['is missing', undefined],
    ['is a 404', () => new Response(pages['/lamp'], { status: 404 })],
    ['is a 403', () => new Response(pages['/lamp'], { status: 403 })],
    ['redirects', redirect('https://elsewhere.example/other')],
    [
      'refreshes',
      cardPage(CARD, 'Moved', { head: '<meta http-equiv="refresh" content="0; url=/b">' }),
    ],
    ['is no HTML', () => Response.json({})],
    ['is the empty app', '<!doctype html><title>App</title><app-root></app-root>'],
  ])('is a 404 where the page %s', async (_, page) => {
    const { get, rendered } = imageHandlerOf({ '/lamp': page });
    expect([(await get(CARD)).status, rendered]).toEqual([404, [`${SITE}/lamp`]]);
  });
});

describe('the page of a card', () => {
  it.each([
    ['/social/index.png', {}, '/'],
    ['/social/index/index.png', {}, '/index'],
    ['/social/docs/index.png', {}, '/docs/index'],
    ['/social/%C5%BC.png', {}, '/%C5%BC'],
    ['/shop/social/a/b.png', { baseHref: '/shop/' }, '/shop/a/b'],
    ['/social/a.png', { siteUrl: `${SITE}/shop` }, '/a'],
    ['/social/social/a.png', { baseHref: '/social/' }, '/social/a'],
  ])('%s with %j is %s', async (card, options, page) => {
    const { get, rendered } = imageHandlerOf(echo, options);
    expect([(await get(card)).status, rendered]).toEqual([200, [SITE + page]]);
  });

  it('may end with a slash', async () => {
    const { get } = imageHandlerOf({ '/lamp': redirect('/lamp/'), '/lamp/': pages['/lamp'] });
    expect((await get(CARD)).status).toBe(200);
  });

  it("is in a language's folder only if it names the card", async () => {
    const { get } = imageHandlerOf({ ...echo, '/de/lamp': cardPage(`/de${CARD}`, 'Lampe') });
    expect((await get(`/de${CARD}`)).status).toBe(200);
    expect(await get(`/uploads${CARD}`)).toBeNull();
  });

  it("is rendered with nothing of the visitor's", async () => {
    const requests = [];
    const { get } = imageHandlerOf({
      '/lamp': (request) => (requests.push(request), pages['/lamp']),
    });
    await get(`https://other.example${CARD}`, {
      headers: { cookie: 'user=ann', 'accept-language': 'de' },
    });
    expect(requests.map(({ url, headers }) => [url, [...headers.keys()]])).toEqual([
      [`${SITE}/lamp`, ['accept', 'user-agent']],
    ]);
  });

  it('is rendered for the host that was asked, where the engine refuses siteUrl', async () => {
    const { get } = imageHandlerOf({
      '/lamp': ({ url }) =>
        url.startsWith(SITE) ? new Response('', { status: 400 }) : pages['/lamp'],
    });
    expect((await get(`https://preview.example${CARD}`)).status).toBe(200);
  });

  it('takes no words from a URL', async () => {
    const { cards, template } = recorder();
    // This page keeps any query in its card's URL, and shows it.
    const search = ({ url }) => {
      const { search, searchParams } = new URL(url);
      return cardPage(`/social/find.png${search}`, `Results ${[...searchParams.values()]}`);
    };
    const { get } = imageHandlerOf({ ...echo, '/find': search }, { template });
    for (const query of ['q=Free+money', 'q=bad', 'q=5551234567', 'title=Hi&page=2'])
      await get(`/social/find.png?${query}&v=${VERSION}`);
    await get('/social/lamp.png?page=2');
    for (const path of ['a;q=Hi', 'a(side:Hi)', 'a/...png/..'])
      expect((await get(`/social/${path}.png`)).status).toBe(404);
    expect(cards.map(({ title }) => title)).toEqual(['Results', '/lamp']);
  });

  it('gets the page number and the language that it keeps', async () => {
    const { cards, template } = recorder();
    const query = '?lang=de&page=2';
    const { get } = imageHandlerOf(
      { ...pages, [`/lamp${query}`]: cardPage(CARD + query, 'Seite 2', { lang: 'de-AT' }) },
      { template },
    );
    const response = await get(`${CARD}${query}&v=${VERSION}`);
    expect(response.headers.get('cache-control')).toContain('immutable');
    expect(cards).toEqual([expect.objectContaining({ title: 'Seite 2', locale: 'de-AT' })]);
  });
});

describe('createImageHandler under load', () => {
  it('renders and draws once, however many ask at once', async () => {
    const { cards, template } = recorder();
    const { get, rendered } = imageHandlerOf(pages, { template, queue: 0 });
    const responses = await Promise.all(
      Array.from({ length: 100 }, (_, n) => get(`${CARD}?v=${n}`)),
    );
    expect(new Set(responses.map(({ status }) => status))).toEqual(new Set([200]));
    expect([rendered.length, cards.length]).toEqual([1, 1]);
  });

  it('draws a few at a time, and refuses at once what is past the queue', async () => {
    let [active, most] = [0, 0];
    let open;
    const gate = new Promise((resolve) => (open = resolve));
    const template = async ({ title }) => {
      most = Math.max(most, ++active);
      await gate;
      await pause(5);
      active--;
      return { type: 'text', text: title };
    };
    const { get, rendered } = imageHandlerOf(echo, {
      template,
      concurrency: 2,
      queue: 3,
      timeout: 100,
    });
    const admitted = [1, 2, 3, 4, 5].map((n) => get(`/social/${n}.png`));
    const refused = await get('/social/6.png');
    expect([refused.status, refused.headers.get('retry-after')]).toEqual([503, '5']);
    while (active < 2) await pause(10);
    await pause(50);
    open();
    expect((await Promise.all(admitted)).map(({ status }) => status)).toEqual(Array(5).fill(200));
    expect([most, rendered.length]).toEqual([2, 5]);
    expect((await get('/social/6.png')).status).toBe(200);
  });

  it('keeps the cards that were asked for last, within its bytes', async () => {
    const size = (await imageHandlerOf(echo, recorder()).png('/social/1.png')).length;
    const { cards, template } = recorder();
    const { get } = imageHandlerOf(echo, { template, cacheBytes: size * 2.5 });
    for (const n of [1, 2, 1, 3, 1, 2]) await get(`/social/${n}.png`);
    expect(cards.map(({ path }) => path)).toEqual(['/1', '/2', '/3', '/2']);
  });
});

describe('the faults of createImageHandler', () => {
  const never = () => new Promise(() => undefined);
  const fails = () => {
    throw new Error('no price');
  };

  it.each([
    [{ template: fails }, '`template` failed: no price'],
    [{ template: never, timeout: 0.5 }, '`template` failed: it took over 0.5 s'],
    [{ template: () => undefined }, '`template` failed: expected a container'],
    [{ template: () => ({ type: 'div' }) }, 'the type container, text or image'],
    [
      { template: () => ({ type: 'image', src: 'https://cdn.example/a.png' }) },
      'URLs are not fetched',
    ],
    [{ template: () => ({ type: 'text', text: 'A', style: { color: 'bleu' } }) }, 'bleu'],
    [{ render: fails }, 'no price'],
    [{ render: never, timeout: 0.1 }, 'it took over 0.1 s (`timeout`)'],
  ])('gives a 500 and names the cause: %#', async (options, cause) => {
    const { get, errors } = imageHandlerOf(pages, { ...options, concurrency: 1, queue: 0 });
    for (const response of [await get(CARD), await get(CARD)])
      expect([response.status, response.headers.get('cache-control')]).toEqual([500, 'no-store']);
    expect(errors[0]).toContain('ngx-seo-head: the card of /lamp was not drawn');
    expect(errors[0]).toContain(cause);
  });

  it.each([
    [{ fonts: [__filename] }, `the font ${__filename} can't be used`],
    [{ fonts: [new Uint8Array(8)] }, 'the font `fonts[0]`'],
    [{ fonts: ['https://fonts.example/a.woff2'] }, 'URLs are not fetched'],
    [{ logo: 'missing.svg' }, "the logo missing.svg can't be used: ENOENT"],
    [{ logo: __filename }, 'it is not a PNG, JPEG, WebP or SVG file'],
    [{ color: 'bleu' }, "the colour bleu can't be used"],
  ])('draws on without a broken part, for a short cache: %#', async (options, message) => {
    const { get, png, errors } = imageHandlerOf(pages, options);
    expect((await png(CARD)).equals(await imageHandlerOf(pages).png(CARD))).toBe(true);
    expect((await get(`${CARD}?v=${VERSION}`)).headers.get('cache-control')).toBe(
      'public, max-age=60',
    );
    expect(errors).toEqual([expect.stringContaining(message)]);
  });

  it.each([
    [{ siteUrl: undefined }, 'it needs `siteUrl`'],
    [{ render: undefined }, 'it needs `render`'],
    [{ fonts: 'a.ttf' }, '`fonts` takes a list'],
    [{ concurrency: 0 }, '`concurrency` takes a number of at least 1, not 0'],
  ])('refuses %j at the start', (options, message) => {
    expect(() => createImageHandler({ siteUrl: SITE, render: () => null, ...options })).toThrow(
      `ngx-seo-head: createImageHandler: ${message}`,
    );
  });
});
