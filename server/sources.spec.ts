import { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { createSeoHandler } from 'ngx-seo-head/server';
import robotsParser from 'robots-parser';
import { parseSitemap, parseSitemapIndex } from 'sitemap';
import { handlerOf, SITE } from '../test/support/handler';

const from = (sources, sitemap = {}, options = {}) =>
  handlerOf({ sitemap: { sources, ...sitemap }, ...options });
const never = () => new Promise(() => undefined);

it('writes what a real parser reads back, with users’ text as text', async () => {
  const url = `/ä &<b>"]]>?a=1&b='`;
  const entry = {
    url,
    lastmod: new Date(0),
    alternates: { de_at: '/de/a&b' },
    images: ['/a<b>.png'],
  };
  const { text, errors } = from([
    () => ['/b', url, new URL(`${SITE}/a`)],
    async () => new Set([entry]),
  ]);
  const read = await parseSitemap(Readable.from(await text()));
  expect(read.map((item) => decodeURIComponent(item.url))).toEqual([
    SITE + url,
    `${SITE}/a`,
    `${SITE}/b`,
  ]);
  expect([read[0], errors]).toMatchObject([
    {
      lastmod: '1970-01-01T00:00:00.000Z',
      links: [{ lang: 'de-AT', url: `${SITE}/de/a&b` }],
      img: [{ url: `${SITE}/a%3Cb%3E.png` }],
    },
    [expect.stringContaining('lack the page itself')],
  ]);
});

it('gives the same index and parts for the same pages in any order', async () => {
  const paths = Array.from({ length: 120_000 }, (_, n) => `/p/${(n * 7919) % 120_000}`);
  const one = from([
    async function* () {
      yield* paths;
    },
  ]);
  const other = from([() => [...paths].reverse(), () => paths.slice(0, 10)]);
  const index = await parseSitemapIndex(Readable.from(await one.text()));
  expect(index.map(({ url }) => url)).toEqual([1, 2, 3].map((n) => `${SITE}/sitemap-${n}.xml`));
  const parts = [];
  for (const { url } of index) {
    parts.push(await one.listed(url));
    expect((await other.get(url)).headers.get('etag')).toBe(
      (await one.get(url)).headers.get('etag'),
    );
  }
  expect(parts.map(({ length }) => length)).toEqual([50_000, 50_000, 20_000]);
  expect(parts.flat().join()).toBe([...paths].sort().join());
  expect((await one.get('/sitemap-4.xml')).status).toBe(404);
});

it('answers GET and HEAD with an ETag, and no other request', async () => {
  const { get } = from([() => ['/']], { maxAge: 60 });
  const [full, head] = [await get(), await get(undefined, { method: 'HEAD' })];
  expect([[...head.headers], await head.text()]).toEqual([[...full.headers], '']);
  expect(Object.fromEntries(full.headers)).toMatchObject({
    'cache-control': expect.stringContaining('max-age=60'),
    'content-type': 'application/xml; charset=utf-8',
    'content-length': `${(await full.text()).length}`,
  });
  expect(
    (await get(undefined, { headers: { 'if-none-match': `W/${full.headers.get('etag')}` } }))
      .status,
  ).toBe(304);
  expect([
    await get(undefined, { method: 'POST' }),
    await get('/a/sitemap.xml'),
    await get('/'),
  ]).toEqual([null, null, null]);
});

it('builds once for 200 requests, and serves the last good copy while it builds or fails', async () => {
  const source = jest.fn(async () => (await setTimeout(20), ['/first']));
  const { listed, errors } = from([source], { maxAge: 0.05 });
  expect(new Set((await Promise.all(Array.from({ length: 200 }, () => listed()))).flat())).toEqual(
    new Set(['/first']),
  );
  expect(source).toHaveBeenCalledTimes(1);

  let finish;
  source
    .mockRejectedValueOnce(new Error('down'))
    .mockReturnValueOnce(new Promise((resolve) => (finish = resolve)));
  await setTimeout(60);
  while (source.mock.calls.length < 3) {
    expect(await listed()).toEqual(['/first']);
    await setTimeout(5);
  }
  expect([await listed(), errors]).toEqual([['/first'], [expect.stringContaining('down')]]);
  source.mockImplementation(async () => ['/next']);
  finish(['/next']);
  while ((await listed())[0] !== '/next') await setTimeout(5);
});

it.each([
  [
    'throws half way',
    function* products() {
      yield '/a';
      throw new Error('down');
    },
    'down',
  ],
  [
    'hangs',
    function products() {
      return never();
    },
    'no entry for 0.1 s',
  ],
  [
    'hangs half way',
    async function* products() {
      yield '/a';
      await never();
    },
    'sitemap.timeout',
  ],
  [
    'has no end',
    function* products() {
      for (let n = 0; ; n++) yield `/${n}`;
    },
    'sitemap.maxTime',
  ],
  [
    'gives text',
    function products() {
      return '/a';
    },
    'expected an iterable',
  ],
  [
    'gives an object',
    async function products() {
      return { items: [] };
    },
    'expected an iterable',
  ],
  [
    'gives rubbish',
    function products() {
      return [{ slug: 'a' }, 5];
    },
    '2 of its 2 entries',
  ],
])('answers 503 where a source %s, and names it', async (_, source, cause) => {
  const { get, errors } = from([() => ['/good'], source], { timeout: 0.1, maxTime: 0.5 });
  const { status, headers } = await get();
  expect([status, headers.get('retry-after'), headers.get('cache-control')]).toEqual([
    503,
    '1',
    'no-store',
  ]);
  expect(errors.at(-1)).toMatch(new RegExp(`sources\\[1\\] \\(products\\) failed: .*${cause}`));
});

it('reports a bad entry, and lists the rest but what is excluded or disallowed', async () => {
  const bad = [
    null,
    'https://other.example/a',
    { url: '/c', lastmod: 'Monday' },
    { url: '/d', alternates: { '"><a': '/' } },
  ];
  const { listed, errors } = from(
    [() => ['/a', ...bad, '/account/orders', '/search?q=1']],
    { exclude: ['/account/**'] },
    { robots: { rules: [{ userAgent: '*', disallow: ['/search'] }] } },
  );
  expect(await listed()).toEqual(['/a']);
  expect(errors).toEqual(
    [2, 3, 4, 5].map((n) => expect.stringContaining(`refused entry ${n} from sitemap.sources[0]`)),
  );
});

describe('robots.txt', () => {
  const rules = [
    {
      userAgent: ['*', 'Bingbot'],
      disallow: ['/search', '/a\nDisallow: /', '/ä#b'],
      allow: '/search/help',
    },
    { userAgent: 'Bad\nDisallow: /', disallow: '/' },
  ];

  it('has the rules, each on its own line, and names the sitemap by siteUrl', async () => {
    const { text, errors } = from([() => ['/']], {}, { robots: { rules }, baseHref: '/shop/' });
    const robots = robotsParser(
      `${SITE}/robots.txt`,
      await text('http://other.example/robots.txt'),
    );
    expect(
      ['/', '/a', '/search/help', '/search', '/%C3%A4%23b'].map((path) =>
        robots.isAllowed(SITE + path, 'Googlebot'),
      ),
    ).toEqual([true, true, true, false, false]);
    expect([robots.getSitemaps(), errors]).toEqual([
      [`${SITE}/shop/sitemap.xml`],
      [expect.stringContaining('userAgent from robots')],
    ]);
  });

  it('allows all on a site that is not indexable, which has no sitemap', async () => {
    const { text, get } = handlerOf({ indexable: false, robots: { rules } });
    expect([await text('/robots.txt'), (await get()).status]).toEqual([
      'User-agent: *\nAllow: /\n',
      404,
    ]);
  });

  it('and the sitemap can be left to the app', async () => {
    const { get } = handlerOf({ robots: false, sitemap: false });
    expect([await get('/robots.txt'), await get()]).toEqual([null, null]);
  });
});

it.each([
  [{ siteUrl: undefined }, 'needs `siteUrl`'],
  [{ siteUrl: 'shop.example' }, 'siteUrl: expected an http(s) URL'],
  [{ render: undefined }, 'needs `render`'],
  [{ sitemap: { sources: [['/a']] } }, 'list of functions'],
  [{ sitemap: { exclude: ['/a/*'] } }, 'not a path pattern'],
  [{ sitemap: { concurrency: 0 } }, 'sitemap.concurrency'],
])('refuses %j at once', (options, cause) => {
  expect(() => createSeoHandler({ siteUrl: SITE, render: () => null, ...options })).toThrow(cause);
});
