import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli, folderOf, links, page, serverOf, SITE } from '../../test/support/cli';
import { sitemapFiles } from 'ngx-seo-head/internal/site';

const read = (folder, name) => readFileSync(join(folder, name), 'utf8');
const alternates = `<link rel="alternate" hreflang="de" href="${SITE}/é&amp;b">`;
const site = {
  '/': page('/', {
    more: alternates,
    body: links('/é&amp;b', '/post', '/hidden', '/copy', '/moved', '/private', '/gone'),
  }),
  '/é&b': page('/é&amp;b', {
    more: '<meta property="article:modified_time" content="03/04/2026">',
  }),
  '/post': page('/post', {
    body: '<script type="application/ld+json">{"dateModified":"2026-03-04T10:00:00+0100"}</script>',
  }),
  '/hidden': page('/hidden', { more: '<meta name="robots" content="noindex">' }),
  '/copy': page('/post'),
  '/moved': '<meta http-equiv="refresh" content="0; url=/post">',
  '/private': page('/private'),
  '/index.csr.html': page('/index.csr.html'),
  '/robots.txt': 'User-agent: *\r\nDisallow: /private',
};

it.each([
  ['a folder', folderOf],
  ['a server', serverOf],
])('lists the indexable, self-canonical pages of %s, the same on each run', async (_, make) => {
  const target = await make(site);
  const out = make === folderOf ? target : folderOf({});
  for (let run = 0; run < 2; run++) {
    expect((await cli('sitemap', target, ...(out === target ? [] : ['--out', out]))).code).toBe(0);
    expect(read(out, 'sitemap.xml').replace(/\n */g, '')).toBe(
      '<?xml version="1.0" encoding="UTF-8"?><urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9" xmlns:xhtml="http://www.w3.org/1999/xhtml">' +
        `<url><loc>${SITE}/</loc><xhtml:link rel="alternate" hreflang="de" href="${SITE}/%C3%A9&amp;b"/></url>` +
        `<url><loc>${SITE}/%C3%A9&amp;b</loc></url>` +
        `<url><loc>${SITE}/post</loc><lastmod>2026-03-04T10:00:00+01:00</lastmod></url></urlset>`,
    );
    expect(read(out, 'robots.txt')).toBe(
      `${site['/robots.txt']}\r\n\r\nSitemap: ${SITE}/sitemap.xml\r\n`,
    );
  }
});

it('needs --site-url where no canonical tells it, and then writes a robots.txt too', async () => {
  const folder = folderOf({ '/': page('/', { canonical: '' }) });
  expect(await cli('sitemap', folder)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--site-url'),
  });
  await cli('sitemap', folder, '--site-url', SITE);
  expect(read(folder, 'robots.txt')).toBe(
    `User-agent: *\nAllow: /\n\nSitemap: ${SITE}/sitemap.xml\n`,
  );
});

it.each([
  ['noindex', false],
  ['max-image-preview:large, noindex', false],
  ['bingbot: noarchive, Googlebot: nofollow, none', false],
  ['max-image-preview: none', true],
  ['bingbot: nofollow, noindex', true],
])('reads the header X-Robots-Tag: %s', async (rules, isListed) => {
  const out = folderOf({});
  const target = await serverOf({
    '/': page('/', { body: links('/a') }),
    '/a': (response) => response.writeHead(200, { 'x-robots-tag': rules }).end(page('/a')),
  });
  await cli('sitemap', target, '--out', out);
  expect(read(out, 'sitemap.xml').includes(`${SITE}/a<`)).toBe(isListed);
});

it.each([
  ['a page fails', { '/a': (response) => response.writeHead(500).end() }, []],
  ['a bound is reached', { '/a': page('/a') }, ['--max-pages', '1']],
  ['no page is left', { '/robots.txt': 'User-agent: *\nDisallow: /' }, []],
])('keeps the old sitemap when %s', async (_, more, args) => {
  const out = folderOf({ '/sitemap.xml': 'good' });
  const target = await serverOf({ '/': page('/', { body: links('/a') }), ...more });
  expect((await cli('sitemap', target, '--out', out, ...args)).code).toBe(1);
  expect([read(out, 'sitemap.xml'), readdirSync(out)]).toEqual([
    'good',
    ['card.png', 'sitemap.xml'],
  ]);
});

it.each([
  ['50,000 URLs', 50_001, 1],
  ['50 MB', 30_000, 1700],
])('writes an index past %s', (_, length, size) => {
  const entries = Array.from({ length }, (_, n) => ({
    url: `${SITE}/${'a'.repeat(size)}${n}`,
    alternates: [],
  }));
  const files = sitemapFiles(entries, `${SITE}/`);
  const [first, second, index] = files.values();
  const counts = [first, second].map((text) => text.split('<url>').length - 1);
  expect([...files.keys()]).toEqual(['sitemap-1.xml', 'sitemap-2.xml', 'sitemap.xml']);
  expect([counts[0] <= 50_000, first.length <= 50e6, counts[0] + counts[1]]).toEqual([
    true,
    true,
    length,
  ]);
  expect(index).toContain(`<sitemap><loc>${SITE}/sitemap-2.xml</loc></sitemap>`);
});
