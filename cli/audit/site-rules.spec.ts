import { cli, folderOf, links, page, redirectTo, serverOf, SITE } from '../../test/support/cli';

async function audit(...args) {
  const { code, stdout } = await cli('audit', ...args, '--json');
  const { findings } = JSON.parse(stdout);
  return {
    code,
    findings,
    found: findings.map(({ rule, url }) => `${rule} ${url.replace(SITE, '')}`).sort(),
  };
}

const meta = (name, content) => `<meta property="${name}" content="${content}">`;
const hreflang = (code, path) => `<link rel="alternate" hreflang="${code}" href="${SITE}${path}">`;
const jsonLd = (node) => `<script type="application/ld+json">${JSON.stringify(node)}</script>`;
const sitemap = (...paths) =>
  `<urlset>${paths.map((path) => `<url><loc>${SITE}${path}</loc></url>`).join('')}</urlset>`;
/** A site whose home page links to each of these pages, which are given by their parts. */
const siteOf = (pages) => ({
  '/': page('/', { body: links(...Object.keys(pages)) }),
  ...Object.fromEntries(Object.entries(pages).map(([path, parts]) => [path, page(path, parts)])),
});

describe.each([
  ['a folder', folderOf],
  ['a server', serverOf],
])('of %s', (_, make) => {
  it('compares the sitemap with the pages', async () => {
    const target = await make({
      ...siteOf({
        '/hidden': { more: '<meta name="robots" content="noindex">' },
        '/copy': { canonical: `<link rel="canonical" href="${SITE}/">` },
        '/private': {},
        '/new': {},
      }),
      '/alone': page('/alone', { body: links('/alone') }),
      '/moved': '<meta http-equiv="refresh" content="0; url=/">',
      '/robots.txt': `User-agent: *\nDisallow: /private\nSitemap: ${SITE}/maps.xml`,
      '/maps.xml': `<sitemapindex><sitemap><loc>${SITE}/part.xml</loc></sitemap></sitemapindex>`,
      '/part.xml': sitemap('/', '/gone', '/alone', '/moved', '/hidden', '/copy', '/private'),
    });
    expect((await audit(target)).found).toEqual([
      'page-orphan /alone',
      'sitemap-blocked /private',
      'sitemap-gone /gone',
      'sitemap-missing /new',
      'sitemap-noindex /hidden',
      'sitemap-not-canonical /copy',
      'sitemap-redirected /moved',
    ]);
  });

  it('finds nothing in markup that Google accepts', async () => {
    const product = { '@type': 'Product', '@id': '#lamp' };
    const versions = hreflang('en', '/en') + hreflang('x-default', '/choose');
    const target = await make({
      ...siteOf({
        '/robots': {
          more: '<meta name="robots" content="noarchive"><meta name="robots" content="max-snippet:50">',
        },
        '/split': {
          body:
            jsonLd({ ...product, name: 'Lamp' }) +
            jsonLd({ ...product, offers: { '@type': 'Offer', price: 9 } }),
        },
        '/en': { more: versions },
        '/refers': {
          body: jsonLd({
            '@type': 'Review',
            itemReviewed: { '@id': '/split#lamp' },
            about: { '@id': 'https://other.example/#a' },
          }),
        },
        '/fallback': {
          more: '<noscript><link rel="stylesheet" href="a.css"></noscript><link rel="icon" href="/card.png">',
          body: '<svg><title>Icon</title></svg>',
        },
        '/pixel-last': { more: '<noscript><img src="/card.png"></noscript>' },
      }),
      '/choose': '<meta http-equiv="refresh" content="0; url=/en">',
    });
    expect((await audit(target)).found).toEqual([]);
  });

  it('finds a cut head, a dangling reference, and URLs and languages that don’t fit', async () => {
    const site = siteOf({
      '/pixel': { more: `<noscript><img src="/p.gif"></noscript>${hreflang('en', '/pixel')}` },
      '/banner': { more: `<div>Sale</div>${hreflang('en', '/banner')}` },
      '/refers': {
        body: jsonLd({ '@type': 'Article', publisher: { '@id': `${SITE}/#organization` } }),
      },
      '/local': { more: meta('twitter:image', 'http://localhost:4200/a.png') },
      '/empty': { more: meta('og:url', '') },
      '/uk': { more: meta('og:locale', 'uk') },
      '/no': { more: meta('og:locale', 'nb_NO') },
    });
    site['/uk'] = site['/uk'].replace('<html>', '<html lang="en">');
    site['/no'] = site['/no'].replace('<html>', '<html lang="no">');
    const { found, findings } = await audit(await make(site));
    expect(found).toEqual([
      'head-cut /banner',
      'head-cut /pixel',
      'locale-mismatch /uk',
      'reference-dangling /refers',
      'tag-empty /empty',
      'url-local /local',
    ]);
    expect(findings.map(({ message }) => message)).toContainEqual(
      expect.stringMatching(/at <img> in <noscript>, and misses: hreflang/),
    );
  });

  it('says so where --site-url has a path that the build’s base lacks', async () => {
    const target = await make({
      '/': page('/shop/', {
        base: '<base href="/">',
        body: links('/gone'),
        image: meta('og:image', 'https://cdn.example/a.png'),
      }),
    });
    expect(await audit(target, '--site-url', `${SITE}/shop`)).toMatchObject({
      code: 1,
      found: ['root-mismatch /shop/'],
    });
  });
});

it('tells once of a host that redirects to a trailing slash, served or as a folder', async () => {
  const site = { ...siteOf({ '/a': {}, '/b': {} }), '/sitemap.xml': sitemap('/', '/a', '/b') };
  const served = {
    ...site,
    '/a': redirectTo('/a/'),
    '/a/': site['/a'],
    '/b': redirectTo('/b/'),
    '/b/': site['/b'],
  };
  for (const args of [[await serverOf(served)], [folderOf(site), '--trailing-slash']]) {
    expect((await audit(...args)).findings).toEqual([
      {
        rule: 'trailing-slash',
        severity: 'error',
        url: `${SITE}/`,
        message: expect.stringMatching(/2 URLs.*trailingSlash: 'always'/),
        instances: ['/a/', '/b/'].map((path) => expect.objectContaining({ url: SITE + path })),
      },
    ]);
  }
});

it('takes a page behind a login for no broken link', async () => {
  const target = await serverOf({
    '/': page('/', { body: links('/account') }),
    '/account': (response) => response.writeHead(401).end(),
  });
  expect((await audit(target)).found).toEqual([]);
});

it('names paths where a folder has no public address, and tells one cause once', async () => {
  const paths = Array.from({ length: 60 }, (_, n) => `/p${n}`);
  const parts = (path, index) => [
    path,
    {
      canonical: '',
      image: meta('og:image', index < 22 ? '/card.png' : `${SITE}/a.png`),
      more: meta('twitter:card', path),
    },
  ];
  const { findings } = await audit(
    folderOf({
      ...siteOf(Object.fromEntries(paths.map(parts))),
      '/': page('/', { canonical: '', body: links(...paths, '/gone') }),
    }),
  );
  expect(
    findings.map(({ rule, url, message, instances }) => [rule, url, message, instances?.length]),
  ).toEqual([
    ['url-relative', '/p0', expect.stringContaining('Found on 22 pages'), 22],
    ['link-broken', '/', expect.stringContaining('The link /gone is'), undefined],
    // Each has a value of its own, so none stands for the others.
    ...paths
      .sort()
      .map((path) => ['twitter-card-invalid', path, expect.stringContaining(path), undefined]),
  ]);
});
