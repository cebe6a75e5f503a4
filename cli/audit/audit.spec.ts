import { cli, folderOf, links, page, redirectTo, serverOf, SITE } from '../../test/support/cli';

async function audit(...args) {
  const { code, stdout } = await cli('audit', ...args, '--json');
  const { pages, findings } = JSON.parse(stdout);
  return {
    code,
    pages,
    findings,
    found: findings.map(({ rule, url }) => `${rule} ${url.replace(SITE, '')}`).sort(),
  };
}

const meta = (name, content) => `<meta name="${name}" content="${content}">`;
const hreflang = (code, path) => `<link rel="alternate" hreflang="${code}" href="${SITE}${path}">`;
const jsonLd = (text) => `<script type="application/ld+json">${text}</script>`;

const FAULTS = {
  'title-missing': { title: '' },
  'title-length': { title: `<title>${'Long '.repeat(20)}</title>` },
  'title-duplicate': { title: '<title>Title of /</title>' },
  'description-missing': { description: '' },
  'description-length': { description: meta('description', 'Long '.repeat(50)) },
  'description-duplicate': { description: meta('description', 'Description of /') },
  'url-relative': { image: meta('og:image', '/card.png') },
  'canonical-conflict': { more: meta('og:url', `${SITE}/`) },
  'canonical-broken': { canonical: `<link rel="canonical" href="${SITE}/gone">` },
  'robots-invalid': { more: meta('robots', 'no-follow') },
  'hreflang-code': { more: hreflang('en-UK', '/hreflang-code') },
  'hreflang-no-self': {
    more: '<link rel="alternate" hreflang="de" href="https://laden.example/">',
  },
  'hreflang-no-return': { more: hreflang('de', '/hreflang-no-return') + hreflang('en', '/') },
  'image-missing': { image: '' },
  'image-unsupported': { image: meta('og:image', 'https://cdn.example/a.svg') },
  'image-broken': { image: meta('og:image', `${SITE}/gone.png`) },
  'twitter-card-invalid': { more: meta('twitter:card', 'big') },
  'json-ld-invalid': { more: jsonLd('{,}') },
  'schema-required': { body: jsonLd('{"@graph":[{"@type":"Product","name":"Lamp"}]}') },
  'tag-duplicate': { more: '<title>Second</title>' },
  'link-broken': {
    body: links('/nowhere#top', 'mailto:shop@shop.example', '#top', 'https://other.example/'),
  },
  'noindex-blocked': { more: meta('robots', 'noindex') },
  'shell-only': { body: '<app-root>Loading…</app-root><script src="main.js"></script>' },
};

describe.each([
  ['a folder', folderOf],
  ['a server', serverOf],
])('of %s', (_, make) => {
  it('finds exactly the one fault that is planted for each rule', async () => {
    const site = {
      ...Object.fromEntries(
        Object.entries(FAULTS).map(([rule, parts]) => [`/${rule}`, page(`/${rule}`, parts)]),
      ),
      '/encoding-invalid': Buffer.from(page('/encoding-invalid', { body: 'Café' }), 'latin1'),
      '/page-unreadable': Buffer.alloc(50),
    };
    const rules = Object.keys(site);
    const target = await make({
      ...site,
      '/': page('/', { body: links(...rules) }),
      '/robots.txt': 'User-agent: *\nDisallow: /noindex',
    });
    const { code, found } = await audit(target, '--ignore-robots');
    expect(found.map((line) => line.replace(/\/$/, ''))).toEqual(
      rules.map((path) => `${path.slice(1)} ${path}`).sort(),
    );
    expect(code).toBe(1);
  });

  it('finds a canonical that is redirected or noindex', async () => {
    const pointAt = (path) => ({ canonical: `<link rel="canonical" href="${SITE}${path}">` });
    const target = await make({
      '/': page('/', { body: links('/a', '/b') }),
      '/a': page('/a', pointAt('/moved')),
      '/b': page('/b', pointAt('/hidden')),
      '/moved': '<meta http-equiv="refresh" content="0; url=/">',
      '/hidden': page('/hidden', { more: meta('robots', 'none') }),
    });
    const { findings } = await audit(target);
    expect(findings.map(({ message }) => message)).toEqual([
      expect.stringContaining('redirects to'),
      expect.stringContaining('is noindex'),
    ]);
  });

  it('reads pages as sites really save them', async () => {
    // Each page has the home page's title, which shows only if it is read right.
    const titled = (path, title, charset = 'utf-8') =>
      page(path, { title: `<title>${title}</title>`, charset: `<meta charset=${charset}>` });
    const latin = (path, charset?) => titled(path, 'Café €', charset);
    const site = {
      '/bom': `\ufeff${latin('/bom')}`,
      '/utf16': Buffer.from(`\ufeff${latin('/utf16')}`, 'utf16le'),
      '/utf16be': Buffer.from(`\ufeff${latin('/utf16be')}`, 'utf16le').swap16(),
      '/windows': Buffer.from(latin('/windows', 'windows-1252').replace('€', '\x80'), 'latin1'),
      '/shift-jis': Buffer.from(titled('/shift-jis', '\x93\xfa\x96\x7b', 'Shift_JIS'), 'latin1'),
      '/loose': `<TITLE>Café\r\n€</TITLE><META NAME=DESCRIPTION CONTENT=D><META NAME=og:image CONTENT=${SITE}/card.png><META PROPERTY=twitter:card CONTENT=summary><P>The text of a page with no end tags`,
      '/日本/été': latin('/日本/été'),
    };
    const target = await make({
      ...site,
      '/': page('/', { title: '<title>Café €</title>', body: links('/ja', ...Object.keys(site)) }),
      '/ja': titled('/ja', '日本'),
    });
    expect((await audit(target)).found).toEqual(
      Object.keys(site)
        .map((path) => `title-duplicate ${encodeURI(path)}`)
        .sort(),
    );
  });

  it('resolves the same link anew under each base', async () => {
    const under = (base) => ({ base: `<base href="${base}">`, body: links('more', '/gone') });
    const target = await make({
      '/': page('/', { body: links('/a', '/b', '/c') }),
      '/a': page('/a', under('/a/')),
      '/a/more': page('/a/more'),
      '/b': page('/b', under('/b/')),
      '/c': page('/c', under('https://other.example/')),
    });
    const { findings } = await audit(target);
    expect(findings.map(({ message }) => message).sort()).toEqual([
      expect.stringContaining(`${SITE}/b/more`),
      expect.stringMatching(/\/gone .*Found on 2 pages/),
    ]);
  });

  it('takes no root from a home page whose canonical is another page', async () => {
    const target = await make({ '/': page('/en', { body: links('/en') }), '/en': page('/en') });
    expect(await audit(target)).toMatchObject({ pages: 2, found: [] });
  });

  it('maps a site under a path, by its canonicals or by --site-url', async () => {
    const parts = {
      base: '<base href="/shop/">',
      image: meta('og:image', `${SITE}/shop/card.png`),
    };
    const target = await make({
      '/': page('/shop', { ...parts, body: links('a', 'gone') }),
      '/a': page('/shop/a', parts),
    });
    for (const args of [[], ['--site-url', SITE], ['--site-url', `${SITE}/shop/`]]) {
      const { pages, found } = await audit(target, ...args);
      expect([pages, found]).toEqual([2, [expect.stringMatching(/^link-broken \/shop\/?$/)]]);
    }
  });
});

describe('a crawl', () => {
  it('names the cause of a timeout, a redirect loop, an error and an oversized page, and goes on', async () => {
    const target = await serverOf({
      '/': page('/', { body: links('/slow', '/loop', '/error', '/huge', '/fine') }),
      '/slow': (response) => response.writeHead(200).write('<title>'),
      '/loop': redirectTo('/loop2'),
      '/loop2': redirectTo('/loop'),
      '/error': (response) => response.writeHead(503).end(),
      '/huge': 'x'.repeat(10_000_001),
      '/fine': page('/fine'),
    });
    const { pages, findings } = await audit(target, '--timeout', '2');
    expect(pages).toBe(2);
    expect(findings.map(({ message }) => message)).toEqual(
      ['status 503', '10 MB', 'redirect loop', 'timeout after 2 s'].map((cause) =>
        expect.stringContaining(cause),
      ),
    );
  });

  it('never leaves its origin', async () => {
    const elsewhere = jest.fn((response) => response.end());
    const other = await serverOf({ '*': elsewhere });
    const target = await serverOf({
      '/': page('/', { body: links(other, '/out'), image: meta('og:image', `${other}/a.png`) }),
      '/out': redirectTo(other),
    });
    expect((await audit(target)).found).toEqual([]);
    expect((await cli('audit', `${target}/out`)).stderr).toContain('another origin');
    expect(elsewhere).not.toHaveBeenCalled();
  });

  it('stops an endless site at its bounds', async () => {
    let [open, most] = [0, 0];
    const target = await serverOf({
      '*': (response, path) => {
        most = Math.max(most, ++open);
        setTimeout(() => {
          open--;
          response.end(
            page(path, {
              image: meta('og:image', 'https://cdn.example/a.png'),
              body: links(`${path}a`, `${path}b`, `${path}c`),
            }),
          );
        }, 5);
      },
    });
    expect(await audit(target, '--max-pages', '12', '--concurrency', '2')).toMatchObject({
      pages: 12,
      found: [
        'crawl-incomplete /',
        'robots-unreadable /robots.txt',
        'soft-404 /ngx-seo-head-no-such-page',
      ],
    });
    expect(most).toBeLessThanOrEqual(2);
    expect((await audit(target, '--max-time', '0.3')).findings[0].message).toContain('--max-time');
  });
});

describe('the call', () => {
  it('groups its report by rule, and fails by --fail-on and --ignore', async () => {
    const folder = folderOf({ '/': page('/', { image: '' }) });
    expect(await cli('audit', folder)).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(
        /^image-missing \(warning, 1 page\)\n {2}https:\/\/shop.example\/\n {4}The page.*\n\n1 page read: 0 errors, warnings on 1 page, 0 hints.\nIndexable: 1 of 1 page .*\n$/,
      ),
    });
    expect((await cli('audit', folder, '--fail-on', 'warning')).code).toBe(1);
    expect(
      await cli('audit', folder, '--fail-on', 'warning', '--ignore', 'image-missing'),
    ).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(
        /^1 page: no findings\.\nIndexable.*\nNot checked: image-missing, as --ignore says\.\nThat hides findings on 1 page\.\n$/,
      ),
    });
  });

  it('tells when a build holds only the shell', async () => {
    const folder = folderOf({ '/index.csr.html': '<title>App</title><app-root></app-root>' });
    expect((await audit(folder)).findings).toEqual([
      expect.objectContaining({ rule: 'shell-only' }),
    ]);
  });

  it.each([
    [['audit'], 'one folder or URL'],
    [['audit', 'no-such-folder'], 'no-such-folder is neither a folder'],
    [['audit', __dirname], 'contains no HTML page'],
    [['audit', '.', '--ignore', 'nope'], '"nope"'],
    [['audit', '.', '--fail-on', 'all'], '"all"'],
    [['audit', '.', '--site-url', 'shop.example'], '"shop.example"'],
    [['audit', '.', '--timeout', 'soon'], '"soon"'],
    [['sitemap', '.', '--fail-on'], '--fail-on'],
    [['check'], 'Unknown command'],
  ])('exits with 2 on %j', async (args, cause) => {
    expect(await cli(...args)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  });

  it.each(['audit', 'sitemap'])('has help for %s', async (command) => {
    expect(await cli(command, '--help')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(`Usage: ngx-seo-head ${command}`),
    });
  });
});
