import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli, folderOf, links, page, serverOf, SITE } from '../../../test/support/cli';

const RULES = /^(page-lost|page-hidden|redirect-weak|tag-lost|tag-changed)$/;
const NOINDEX = { robots: '<meta name="robots" content="noindex">' };
const PRODUCT = {
  jsonLd:
    '<script type="application/ld+json">{"@context":"https://schema.org","@type":"Product","name":"Arc"}</script>',
};

const canonical = (url) => ({ canonical: `<link rel="canonical" href="${url}">` });
const refresh = (to) => `<!doctype html><meta http-equiv="refresh" content="0; url=${to}">`;
const answer = (status, location?) => (response) =>
  response.writeHead(status, location && { location }).end();
/** The page of `path`, at another address. */
const moved = (path, to, parts = {}) => page(path, { ...canonical(SITE + to), ...parts });
/** A home page that links to the given pages. */
const shop = (pages) => ({ '/': page('/', { body: links(...Object.keys(pages)) }), ...pages });
const plain = (...paths) => Object.fromEntries(paths.map((path) => [path, page(path)]));
const goneFile = (text) => join(folderOf({ '/gone.txt': text }), 'gone.txt');

async function compare(site, baseline, ...args) {
  const { code, stdout, stderr } = await cli(
    'audit',
    site,
    '--baseline',
    baseline,
    '--json',
    ...args,
  );
  if (!stdout) throw new Error(stderr);
  const { findings, notChecked = [] } = JSON.parse(stdout);
  const own = findings.filter(({ rule }) => RULES.test(rule));
  return {
    code,
    found: own.map(({ rule, url }) => `${rule} ${url.replace(SITE, '')}`),
    messages: own.map(({ message }) => message).join('\n'),
    notChecked: notChecked.join('\n'),
  };
}

describe('audit --baseline', () => {
  it.each([
    ['folder', 'folder'],
    ['folder', 'server'],
    ['server', 'folder'],
    ['server', 'server'],
  ])('finds six faults of a %s against a %s, each once', async (...kinds) => {
    const kept = plain('/renamed', '/dropped', '/hidden', '/titled', '/copied');
    const old = shop({ ...kept, '/arc': page('/arc', PRODUCT) });
    // No page links to these any more.
    const now = {
      ...plain('/', '/arc'),
      '/dropped': refresh('/'),
      '/hidden': page('/hidden', NOINDEX),
      '/titled': page('/titled', { title: '<title>Lamps</title>' }),
      '/copied': page('/copied', canonical(`${SITE}/arc`)),
    };
    const [site, baseline] = await Promise.all(
      [now, old].map((pages, at) => (kinds[at] === 'folder' ? folderOf : serverOf)(pages)),
    );
    const { code, found, messages } = await compare(site, baseline);
    expect(found).toEqual([
      'page-hidden /copied',
      'page-hidden /hidden',
      'page-lost /renamed',
      'redirect-weak /dropped',
      'tag-lost /arc',
      'tag-changed /titled',
    ]);
    expect(messages).toContain('was "Title of /titled", and is now "Lamps"');
    expect(messages).toContain('JSON-LD type Product');
    expect(code).toBe(1);
  });

  it('follows each redirect to its end, and judges the whole chain', async () => {
    const paths = ['/ok', '/temp', '/dead', '/loop', '/failing', '/retired', '/away', '/login'];
    const site = await serverOf({
      ...plain('/'),
      '/ok': answer(301, '/ok-1'),
      '/ok-1': answer(308, '/ok-2?from=ok'),
      '/ok-2?from=ok': moved('/ok', '/ok-2'),
      '/ok-2': moved('/ok', '/ok-2'),
      '/temp': answer(301, '/temp-1'),
      '/temp-1': answer(307, '/temp-2'),
      '/temp-2': moved('/temp', '/temp-2', { image: '' }),
      '/dead': answer(302, '/nowhere'),
      '/loop': answer(301, '/loop-1'),
      '/loop-1': answer(301, '/loop'),
      '/failing': answer(500),
      '/retired': answer(410),
      '/away': answer(301, 'https://blog.example/away'),
      '/login': answer(302, '/account'),
      '/account': page('/account', NOINDEX),
    });
    const { found, notChecked } = await compare(site, folderOf(shop(plain(...paths))));
    expect(found).toEqual([
      'page-lost /dead',
      'page-lost /failing',
      'page-lost /loop',
      'page-hidden /login',
      'redirect-weak /temp',
      'tag-lost /temp-2',
    ]);
    expect(notChecked).toMatch(/redirect that leaves the site.*\/away/);
  });

  it("takes a language's home page for a home page, and lets a home page move", async () => {
    const german = (path) => page(path).replace('<html>', '<html lang="de">');
    const old = { ...plain('/'), '/de': german('/de'), '/de/arc': german('/de/arc') };
    const now = { '/': refresh('/en'), '/en': moved('/', '/en'), '/de': german('/de') };
    const { found } = await compare(folderOf({ ...now, '/de/arc': refresh('/de') }), folderOf(old));
    expect(found).toEqual(['redirect-weak /de/arc']);
  });

  it('finds a page that a catch-all route answers with the empty app', async () => {
    const site = await serverOf({ ...plain('/'), '*': '<!doctype html><app-root></app-root>' });
    const { found } = await compare(site, folderOf(shop(plain('/arc'))));
    expect(found).toEqual(['page-lost /arc']);
  });

  it('sees no loss in another spelling of a URL, or in a new version of a card', async () => {
    const card = (v) => ({ image: `<meta property="og:image" content="${SITE}/card.png?v=${v}">` });
    const baseline = await serverOf(
      shop({ '/arc': page('/arc', card(1)), '/café': moved('/café', '/caf%c3%a9') }),
    );
    const now = { '/arc': moved('/arc', '/arc/', card(2)), '/café': moved('/café', '/café/') };
    const { found, code } = await compare(folderOf(shop(now)), baseline);
    expect([found, code]).toEqual([[], 0]);
  });

  it('keeps a page whose canonical has a query apart from the page with none', async () => {
    const old = shop(plain('/lamps', '/lamps?page=2', '/lamps?page=3'));
    const now = { ...old, '/lamps?page=3': moved('/lamps?page=3', '/lamps') };
    const { found } = await compare(await serverOf(now), await serverOf(old));
    expect(found).toEqual(['page-hidden /lamps?page=3']);
  });

  it('leaves out what was not indexable before, and what is excluded', async () => {
    const baseline = folderOf({
      ...plain('/', '/private', '/admin/users'),
      '/cart': page('/cart', NOINDEX),
      '/copy': moved('/copy', '/'),
      '/old': refresh('/'),
      '/robots.txt': 'User-agent: *\nDisallow: /private',
    });
    const args = ['--exclude', '/admin/**', '--ignore-robots'];
    const { found, code } = await compare(folderOf(plain('/')), baseline, ...args);
    expect([found, code]).toEqual([[], 0]);
  });

  it('finds a page that robots.txt now blocks', async () => {
    const old = shop(plain('/arc'));
    const site = await serverOf({ ...old, '/robots.txt': 'User-agent: *\nDisallow: /arc' });
    const { found, messages } = await compare(site, folderOf(old));
    expect(found).toEqual(['page-hidden /arc']);
    expect(messages).toContain('Disallow: /arc');
  });

  it.each(['--staging', '--ignore-robots'])('compares a hidden site with %s', async (flag) => {
    const site = await serverOf({
      '/': page('/', NOINDEX),
      '/arc': page('/arc', { ...NOINDEX, description: '' }),
      '/robots.txt': 'User-agent: *\nDisallow: /',
    });
    const { found } = await compare(site, folderOf(shop(plain('/arc', '/orb'))), flag);
    expect(found).toEqual(['page-lost /orb', 'tag-lost /arc']);
  });

  it.each(['--staging', '--ignore-robots'])(
    'claims no loss of what the library leaves off a hidden page, with %s',
    async (flag) => {
      const jsonLd = `<link rel="alternate" hreflang="en" href="${SITE}/arc">${PRODUCT.jsonLd}${PRODUCT.jsonLd.replace('Product', 'WebSite')}`;
      const site = await serverOf({
        '/': page('/', NOINDEX),
        '/arc': page('/arc', NOINDEX),
        '/robots.txt': 'User-agent: *\nDisallow: /',
      });
      const baseline = folderOf(shop({ '/arc': page('/arc', { jsonLd }) }));
      const { messages } = await compare(site, baseline, flag);
      expect(messages).toBe('The page has lost the JSON-LD type Product.');
    },
  );

  it('keeps both passwords and a header’s value out of the report', async () => {
    const withPassword = async (secret) =>
      (await serverOf(shop(plain('/arc')))).replace('//', `//ci:${secret}@`);
    const report = join(folderOf({}), 'report.html');
    const args = ['--html', report, '--header', 'X-Key: secret-3'];
    await compare(await withPassword('secret-1'), await withPassword('secret-2'), ...args);
    const html = readFileSync(report, 'utf8');
    expect([html.includes('/arc'), html.includes('secret-')]).toEqual([true, false]);
  });

  it('matches pages by their public path, under a base path and on another domain', async () => {
    const base = { base: '<base href="/shop/">' };
    const at = (origin, path, parts = {}) =>
      page(path, { ...base, ...canonical(origin + path), ...parts });
    const baseline = await serverOf({
      '/shop/': at('https://old.example', '/shop/', { body: links('arc', 'orb') }),
      '/shop/arc': at('https://old.example', '/shop/arc'),
      '/shop/orb': at('https://old.example', '/shop/orb'),
    });
    const site = folderOf({ '/': at(SITE, '/shop/'), '/arc': at(SITE, '/shop/arc') });
    const args = ['--site-url', `${SITE}/shop`];
    const { found, notChecked } = await compare(site, `${baseline}/shop/`, ...args);
    expect(found).toEqual(['page-lost /shop/orb']);
    expect(notChecked).toContain(
      `https://old.example, where the baseline is, redirects to ${SITE}`,
    );
  });

  it('passes what --gone names, in each language', async () => {
    const versions = (path) => ({
      en: `<link rel="alternate" hreflang="en" href="${SITE}${path}">`,
      de: `<link rel="alternate" hreflang="de" href="${SITE}/de${path}">`,
    });
    const baseline = await serverOf(
      shop({
        ...plain('/sale/a/b', '/hidden', '/lamps?page=2', '/lamps?page=3'),
        '/arc': page('/arc', versions('/arc')),
        '/de/arc': page('/de/arc', versions('/arc')),
      }),
    );
    const site = await serverOf({ ...plain('/'), '/hidden': page('/hidden', NOINDEX) });
    const gone = goneFile(`# Spring\n/sale/**\n/arc\n${SITE}/hidden\n/lamps?page=3\n`);
    const { found } = await compare(site, baseline, '--gone', gone);
    expect(found).toEqual(['page-lost /lamps?page=2']);
  });

  it('names the line of --gone that is no pattern', async () => {
    const site = folderOf(plain('/'));
    const gone = goneFile('/a\n/sale-*');
    const { code, stderr } = await cli('audit', site, '--baseline', site, '--gone', gone);
    expect(stderr).toContain('line 2: /sale-* is not a path pattern');
    expect(code).toBe(2);
  });

  describe('neither passes nor claims a loss', () => {
    const old = shop(plain('/a', '/b', '/c'));

    it.each([
      ['baseline', /baseline was not read whole.*--max-pages/],
      ['site', /2 pages of the baseline that the audit could not read or did not reach/],
    ])('where the %s reaches a limit', async (side, note) => {
      const sides = [await serverOf(old), folderOf(old)];
      const [site, baseline] = side === 'site' ? sides : sides.reverse();
      const { code, found, notChecked } = await compare(site, baseline, '--max-pages', '2');
      expect([found, code]).toEqual([[], 1]);
      expect(notChecked).toMatch(note);
    });

    it("for the pages that a build's server may render", async () => {
      const build = folderOf({ ...plain('/'), '/_worker.js': '' });
      const baseline = folderOf(old);
      const { code, found, notChecked } = await compare(build, baseline);
      expect([found, code]).toEqual([[], 1]);
      expect(notChecked).toContain("3 pages of the baseline that only the build's server");
      expect((await compare(build, baseline, '--static')).found).toHaveLength(3);
    });

    it('where the baseline is a build with a server, unless only its files were deployed', async () => {
      const [site, baseline] = [folderOf(old), folderOf({ ...old, '/_worker.js': '' })];
      const { code, notChecked } = await compare(site, baseline);
      expect(notChecked).toContain('Its build has a server');
      expect(code).toBe(1);
      expect((await compare(site, baseline, '--static')).code).toBe(0);
    });

    it('where the baseline has no indexable page', async () => {
      const baseline = folderOf({ '/': page('/', NOINDEX) });
      const { code, notChecked } = await compare(folderOf(old), baseline);
      expect(notChecked).toContain('no indexable page');
      expect(code).toBe(1);
    });
  });

  it.each([
    ['fails', answer(503), 'status 503'],
    ['hangs up', (response) => response.destroy(), 'socket hang up'],
    ['wants a password', answer(401), '401'],
  ])('says so when the baseline %s', async (_, respond, cause) => {
    const baseline = (await serverOf({ '*': respond })).replace('//', '//ci:s3cret@');
    const { code, stdout, stderr } = await cli(
      'audit',
      folderOf(plain('/')),
      '--baseline',
      baseline,
    );
    expect(stderr).toMatch(new RegExp(`^ngx-seo-head: --baseline: .*${cause}`));
    expect(stderr).not.toMatch(/s3cret|--header/);
    expect([code, stdout]).toEqual([2, '']);
  });

  it("gives each side its own password, and the baseline none of the site's headers", async () => {
    const seen = { site: new Set(), baseline: new Set() };
    const [site, baseline] = await Promise.all(
      Object.entries(seen).map(async ([name, requests]) => {
        const url = await serverOf({
          '*': (response, path) => {
            const { authorization, 'x-token': token } = response.req.headers;
            requests.add(`${atob(authorization.slice(6))} ${token}`);
            response.writeHead(path === '/' ? 200 : 404).end(page('/'));
          },
        });
        return url.replace('//', `//${name}:s3cret@`);
      }),
    );
    const output = await cli('audit', site, '--baseline', baseline, '--header', 'X-Token: t0ken');
    expect(seen).toEqual({
      site: new Set(['site:s3cret t0ken']),
      baseline: new Set(['baseline:s3cret undefined']),
    });
    expect(JSON.stringify(output)).not.toMatch(/s3cret|t0ken/);
  });
});
