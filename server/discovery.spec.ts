import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { cli, folderOf, links, page, serverOf } from '../test/support/cli';
import { handlerOf, SITE } from '../test/support/handler';

const site = {
  '/': page('/', {
    body: links(
      '/a',
      '/hidden',
      '/copy',
      '/moved',
      '/private',
      '/account/x',
      '/gone',
      '/guide.pdf',
    ),
  }),
  '/a': page('/a', {
    more: `<link rel="alternate" hreflang="de" href="${SITE}/de/a"><meta property="article:modified_time" content="2026-03-04">`,
  }),
  '/de/a': page('/de/a'),
  '/hidden': page('/hidden', { more: '<meta name="robots" content="noindex">' }),
  '/copy': page('/a'),
  '/moved': '<meta http-equiv="refresh" content="0; url=/a">',
  '/private': page('/private'),
  '/account/x': page('/account/x'),
};
/** As with `CommonEngine`, the response is made from a string. */
const render = ({ url }) => {
  const html = site[new URL(url).pathname];
  return html ? new Response(html) : null;
};

it('writes the same sitemap as the command line', async () => {
  const { text } = handlerOf({
    render,
    sitemap: { exclude: ['/account/**'] },
    robots: { rules: [{ userAgent: '*', disallow: '/private' }] },
  });
  const out = folderOf({});
  await cli(
    'sitemap',
    await serverOf({ ...site, '/robots.txt': await text('/robots.txt') }),
    '--exclude',
    '/account/**',
    '--out',
    out,
  );
  const served = await text();
  expect(served.match(/<url>/g)).toHaveLength(3);
  expect(served).toBe(readFileSync(`${out}/sitemap.xml`, 'utf8'));
});

it('adds a source’s pages, but none that it has seen to be unfit', async () => {
  const { listed } = handlerOf({
    render,
    sitemap: { discover: true, sources: [() => ['/unlinked', '/hidden', '/a']] },
  });
  expect(await listed()).toEqual(['/', '/a', '/account/x', '/de/a', '/private', '/unlinked']);
});

it.each([
  ['http://other.example', [], 'shop.example'],
  ['http://localhost:4000', [], 'localhost:4000'],
  ['http://localhost:4000', ['localhost:4000'], 'shop.example'],
  ['https://staging.example', ['shop.example'], 'staging.example'],
])(
  'asked at %s, with an engine that refuses %j, renders for %s with nothing of the visitor’s',
  async (origin, refused, host) => {
    const seen = new Set();
    const { listed } = handlerOf({
      render: (request) => {
        if (refused.includes(new URL(request.url).host)) return new Response('', { status: 400 });
        seen.add(`${new URL(request.url).host} ${[...request.headers.keys()]}`);
        return render(request);
      },
    });
    expect(
      await listed(`${origin}/sitemap.xml`, { headers: { cookie: 'a=1', authorization: 'b' } }),
    ).toContain('/a');
    expect([...seen]).toEqual([`${host} accept,user-agent`]);
  },
);

it.each([
  [
    'has no end',
    { maxPages: 20 },
    (path) => page(path, { body: links(`${path}a`, `${path}b`) }),
    /stopped at its page limit.*Raise sitemap.maxPages.*sitemap.exclude/,
  ],
  [
    'has a page that hangs',
    { timeout: 0.1 },
    (path) => (path === '/' ? site[path] : new Promise(() => undefined)),
    /example\/a: .*sitemap.timeout/,
  ],
  [
    'has a page that throws',
    {},
    (path) => (path === '/' ? site[path] : Promise.reject(new Error('boom'))),
    /boom/,
  ],
  [
    'renders nothing',
    {},
    () => '<!doctype html><app-root></app-root>',
    /is the empty app.*allowedHosts/,
  ],
])('answers 503 for a site that %s, and says what to do', async (_, sitemap, htmlOf, advice) => {
  let [open, most] = [0, 0];
  const { get, errors } = handlerOf({
    sitemap,
    render: async ({ url }) => {
      most = Math.max(most, ++open);
      await setTimeout(3);
      open--;
      return new Response(await htmlOf(new URL(url).pathname));
    },
  });
  expect([(await get()).status, errors]).toEqual([503, [expect.stringMatching(advice)]]);
  expect(most).toBeLessThanOrEqual(2);
});
