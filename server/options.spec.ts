import { handlerOf, SITE } from '../test/support/handler';

const from = (entries, options = {}) =>
  handlerOf({ sitemap: { sources: [() => entries], maxAge: 0 }, ...options });

it('reports alternates that lack their own page, once for a source', async () => {
  const { listed, errors } = from([
    { url: '/ä', alternates: { en: '/ä', de: '/de/a' } },
    { url: '/b', alternates: { de: '/de/b' } },
    { url: '/c', alternates: { de: '/de/c' } },
  ]);
  expect([(await listed()).length, errors]).toEqual([
    3,
    [expect.stringMatching(/alternates of 2 pages lack the page itself.*example\/b/)],
  ]);
});

it.each([undefined, null, false, '', ' '])('takes %j for nothing in an entry', async (none) => {
  const { text, errors } = from([
    { url: '/a', lastmod: none, alternates: none, images: none },
    { url: '/b', alternates: { de: none }, images: [none] },
  ]);
  expect([(await text()).match(/<url>.*/g), errors]).toEqual([
    ['a', 'b'].map((path) => `<url><loc>${SITE}/${path}</loc></url>`),
    [],
  ]);
});

it('reports each unknown property of entries once, and why priority is one', async () => {
  const entry = (url) => ({ url, priority: 1, changefreq: 'daily', lastMod: '2026-01-01' });
  const { listed, errors } = from(['/a', '/b'].map(entry));
  await listed();
  expect([await listed(), errors]).toEqual([
    ['/a', '/b'],
    [/`priority`.*Google ignores/, /`changefreq`.*Google ignores/, /`lastMod`.*lastmod/].map(
      (pattern) => expect.stringMatching(pattern),
    ),
  ]);
});

it('reports unknown options at each level', () => {
  const rule = { userAgent: '*', crawlDelay: 2 };
  const { errors } = handlerOf({
    render: () => null,
    siteURL: SITE,
    sitemap: { excludes: [] },
    robots: { host: SITE, rules: [rule, rule] },
  });
  expect(errors).toEqual(
    [
      /`siteURL`/,
      /`sitemap` has no `excludes`/,
      /`robots` has no `host`/,
      /`crawlDelay`.*other/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

describe('`other` in a robots rule', () => {
  const robotsWith = async (other) => {
    const { text, errors } = from([], { robots: { rules: [{ userAgent: 'Yandex', other }] } });
    return { lines: (await text('/robots.txt')).split('\n\n')[0].split('\n').slice(2), errors };
  };

  it('gives a line for each value', async () => {
    const other = { 'Crawl-delay': 0, 'Clean-param': ['ref /lamps', 'a&b'], Host: undefined };
    expect(await robotsWith(other)).toEqual({
      lines: ['Crawl-delay: 0', 'Clean-param: ref /lamps', 'Clean-param: a&b'],
      errors: [],
    });
  });

  it.each([
    { Host: 'a\nDisallow: /' },
    { Host: 'a\rDisallow: /' },
    { Host: 'a\u2028b' },
    { Host: 'a#b' },
    { Host: {} },
    { 'Disallow: /\nHost': 'a' },
    { 'user-agent': '*' },
  ])('refuses %j, and keeps the other lines', async (other) => {
    expect(await robotsWith({ ...other, 'Crawl-delay': 2 })).toEqual({
      lines: ['Crawl-delay: 2'],
      errors: [expect.stringContaining('other from robots')],
    });
  });
});
