import { cli, folderOf, links, page, redirectTo, serverOf, SITE } from '../../test/support/cli';

const kinds = [
  ['a folder', folderOf],
  ['a server', serverOf],
];
const linked = (site) => ({ '/': page('/', { body: links(...Object.keys(site)) }), ...site });
const sitemap = (target, ...args) => cli('sitemap', target, '--out', folderOf({}), ...args);
const refresh = (content) => `<meta http-equiv="refresh" content="${content}">`;

async function outcome(target, ...args) {
  const { listed, leftOut, problems } = JSON.parse(
    (await sitemap(target, '--json', ...args)).stdout,
  );
  expect(problems).toEqual([]);
  const reasons = leftOut.map(({ url, reason }) => [url.replace(SITE, ''), reason]);
  return { listed, reasons: Object.fromEntries(reasons) };
}

it.each(kinds)('names a few left-out pages of %s, and all with --json', async (_, make) => {
  const copies = [...'bcdefgh'].map((name) => `/${name}`);
  const target = await make(linked(Object.fromEntries(copies.map((path) => [path, page('/')]))));
  const { stdout } = await sitemap(target);
  expect(stdout).toContain(
    `Left out 7 pages (canonical):\n  ${SITE}/b names ${SITE}/ as its canonical`,
  );
  expect(stdout).toContain('and 2 more; --json lists them all');
  expect(Object.keys((await outcome(target)).reasons)).toEqual(copies);
});

it('reads each signal of indexing as Google does', async () => {
  const sent = (path, headers, parts = {}) => ({
    [path]: (response) => response.writeHead(200, headers).end(page(path, parts)),
  });
  const meta = (name, content) => `<meta name="${name}" content="${content}">`;
  const target = await serverOf(
    linked({
      ...sent('/body', {}, { body: meta('robots', 'noindex') }),
      ...sent('/second', {}, { a: meta('robots', 'index'), b: meta('GoogleBot', 'NONE') }),
      ...sent('/noscript', {}, { a: `<noscript>${meta('robots', 'noindex')}</noscript>` }),
      ...sent('/bots', { 'x-robots-tag': 'bingbot: nofollow, googlebot: noindex' }),
      ...sent('/two-headers', { 'x-robots-tag': ['bingbot: nofollow', 'noindex'] }),
      ...sent('/expired', { 'x-robots-tag': 'unavailable_after: Fri, 25 Jun 2010 15:00:00 GMT' }),
      ...sent(
        '/link',
        { link: `</a.css>; rel=preload, <${SITE}/>; rel="canonical"` },
        { canonical: '' },
      ),
      ...sent('/refresh', { refresh: '0; url=/' }),
      '/gone': (response) => response.writeHead(410).end(),
      ...sent(
        '/ok-bing',
        { 'x-robots-tag': 'bingbot: noindex' },
        { a: meta('bingbot', 'noindex') },
      ),
      ...sent('/ok-later', {}, { a: meta('robots', 'unavailable_after: 2999-01-01') }),
      ...sent('/ok-link', { link: `<${SITE}/ok-link>; rel=canonical` }),
      ...sent('/ok-body', {}, { body: `<h1>A</h1><link rel="canonical" href="${SITE}/">` }),
    }),
  );
  expect(await outcome(target)).toEqual({
    listed: 5,
    reasons: {
      '/body': 'noindex',
      '/second': 'noindex',
      '/noscript': 'noindex',
      '/bots': 'noindex',
      '/two-headers': 'noindex',
      '/expired': 'noindex',
      '/link': 'canonical',
      '/refresh': 'redirect',
      '/gone': 'status',
    },
  });
});

it.each(kinds)(
  'takes the whole URL of a refresh in %s, and a reload for no redirect',
  async (_, make) => {
    const target = await make(
      linked({
        '/bare': refresh("0; url=/l'eau"),
        '/double': refresh("0;URL=&quot;/l'eau&quot;"),
        '/single': refresh("0, '/live'"),
        "/l'eau": page("/l'eau"),
        '/live': page('/live', { more: refresh('300') }),
        '/self': page('/self', { more: refresh('300; url=/self') }),
        '/public': page('/public', { more: refresh(`300; url=${SITE}/public#top`) }),
      }),
    );
    const { listed, leftOut } = JSON.parse((await sitemap(target, '--json')).stdout);
    expect([listed, ...leftOut.map(({ detail }) => detail)]).toEqual([
      5,
      ...["/l'eau", "/l'eau", '/live'].map((path) => `redirects to ${SITE}${path}`),
    ]);
  },
);

describe('--exclude', () => {
  const args = ['--exclude', '/d/**', '--exclude', '/user/:id'];
  const excluded = ['/d', '/d/a/b', '/user/1'];
  const kept = { '/dd': page('/dd'), '/user/1/posts': page('/user/1/posts') };
  const siteWith = (content) =>
    linked({ ...kept, ...Object.fromEntries(excluded.map((path) => [path, content])) });

  it.each(kinds)(
    'keeps pages of %s from being read or listed by either command',
    async (_, make) => {
      const asked = jest.fn(redirectTo('/'));
      const target = await make(siteWith(make === serverOf ? asked : '\0'));
      expect(await outcome(target, ...args)).toEqual({
        listed: 3,
        reasons: Object.fromEntries(excluded.map((path) => [path, 'excluded'])),
      });
      const { code, stdout } = await cli('audit', target, '--json', ...args);
      expect([code, JSON.parse(stdout).pages, asked.mock.calls.length]).toEqual([0, 3, 0]);
    },
  );

  it.each([
    ['audit', '/d/*.html'],
    ['sitemap', `${SITE}/d`],
  ])('makes %s refuse the pattern %s', async (command, pattern) => {
    expect(await cli(command, folderOf(linked({})), '--exclude', pattern)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(`"${pattern}" is not a path pattern`),
    });
  });
});
