// Which files a snapshot leaves in a build, and what the other commands make of them.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { markOf } from '../../src/lib/engine/handover/marks';
import { cli, folderOf, serverOf, SITE } from '../../test/support/cli';
import { InputError } from '../terminal';
import { Build } from './build';
import { Draft } from './draft';

const index = ({ base = '/', lang = 'en', main = 'main-X.js', tags = '' } = {}) =>
  `<!doctype html><html lang="${lang}"><head><meta charset="utf-8"><base href="${base}"><title>Old</title>${tags}</head>
   <body><app-root></app-root><script src="${main}" type="module"></script></body></html>`;
const link = (attrs) => ({ type: 'link', attrs });
const meta = (name, content) => ({
  type: 'meta',
  attrs: { [name.includes(':') ? 'property' : 'name']: name, content },
});
const jsonLd = (type) => ({
  type: 'script',
  attrs: { type: 'application/ld+json' },
  content: JSON.stringify({ '@context': 'https://schema.org', '@type': type, name: 'Shop' }),
});
const headOf = (path, ...more) => ({
  tags: [
    { type: 'title', attrs: {}, content: `Title of ${path}` },
    link({ rel: 'canonical', href: SITE + path }),
    meta('og:url', SITE + path),
    ...more,
  ],
  lang: 'en',
  dir: null,
});

/** A page is its path, or `{ path, head, to }`. */
function publish(folder, pages, { keeps = [], ...flags } = {}) {
  const build = new Build(folder, new URL(SITE));
  const draft = new Draft(build, flags);
  for (const page of pages) {
    const { path = page, head = headOf(path), to } = page;
    draft.add({ url: SITE + path, file: build.pageFile(SITE + path), to }, head);
  }
  return draft.publish({
    isWanted: () => true,
    keepsEarlier: (url) => keeps.includes(url.slice(SITE.length)),
  });
}

const read = (folder, name) => readFileSync(join(folder, name), 'utf8');
const shown = (folder, name) => read(folder, name).replace(/<!--.*?-->/g, '');
const contentOf = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .sort()
      .map((name) => [name, statSync(join(folder, name)).isFile() && read(folder, name)]),
  );
const htmlIn = (folder) => Object.keys(contentOf(folder)).filter((name) => name.endsWith('.html'));
const told = (remarks) => remarks.map(({ url, message }) => `${url} ${message}`);

describe('the home page', () => {
  it.each([
    [undefined, false, true],
    ['index.html', false, false],
    ['index.csr.html', true, true],
    ['404.html', true, true],
  ])('with the fallback %s: has its address %s, and a 404.html %s', (fallback, address, file) => {
    const folder = folderOf({ '/': index() });
    publish(folder, ['/', '/a'], { fallback: '404.html' });
    const { warnings } = publish(folder, ['/', '/a'], { fallback });
    expect(shown(folder, 'index.html')).toContain('Title of /');
    expect(shown(folder, 'index.html').includes(SITE)).toBe(address);
    expect(shown(folder, 'a/index.html')).toContain(`rel="canonical" href="${SITE}/a"`);
    expect(htmlIn(folder).includes('404.html')).toBe(file);
    expect(/Cloudflare.*--fallback index\.html/.test(told(warnings))).toBe(!fallback);
  });

  it('withholds what would be wrong on another path, and the handover points at none of it', () => {
    const folder = folderOf({ '/': index() });
    const german = link({ rel: 'alternate', hreflang: 'de', href: `${SITE}/de` });
    const head = headOf('/', german, meta('robots', 'noindex'), jsonLd('WebPage'), jsonLd('Store'));
    const [title, canonical, , , , page, store] = head.tags.map((tag) => markOf(tag));
    const marks = { 1: title + canonical + store, '2 jsonld:x': page, '2 meta:author': '' };
    head.handover = `!seo${JSON.stringify(['abcde', marks, [canonical]])}`;
    publish(folder, [{ path: '/', head }, '/a']);
    expect(shown(folder, 'index.html')).not.toMatch(/hreflang|noindex|WebPage/);
    expect(shown(folder, 'index.html')).toContain('"Store"');
    expect(JSON.parse(/<!--!seo(.*?)-->/.exec(read(folder, 'index.html'))[1])).toEqual([
      'abcde',
      { 1: title + store, '2 meta:author': '' },
      [head.tags[1]],
    ]);
  });

  it('stays noindex where the whole site is, and has no JSON-LD that nothing would remove', () => {
    const folder = folderOf({ '/': index() });
    publish(folder, [{ path: '/', head: headOf('/', meta('robots', 'noindex'), jsonLd('Store')) }]);
    expect(shown(folder, 'index.html')).toContain('noindex');
    expect(shown(folder, 'index.html')).not.toContain('Store');
  });

  it('sends no other path on when it redirects, and is a redirect to the sitemap', async () => {
    const folder = folderOf({ '/': index() });
    publish(folder, [{ path: '/', head: headOf('/a'), to: `${SITE}/a` }, '/a']);
    expect(shown(folder, 'index.html')).not.toContain('refresh');
    await cli('sitemap', folder);
    expect(read(folder, 'sitemap.xml').match(/(?<=<loc>)[^<]*/g)).toEqual([`${SITE}/a`]);
  });
});

describe('a folder', () => {
  it('starts the app with no address, and goes with its last page', () => {
    const tags = `<meta property="og:url" content="${SITE}/">`;
    const folder = folderOf({ '/': index({ tags }), '/own': 'Our own' });
    publish(folder, ['/', '/account/help/login', '/own/page']);
    for (const name of ['account/index.html', 'account/help/index.html', '404.html']) {
      expect(shown(folder, name)).toMatch(/<title>Old.*main-X\.js/s);
      expect(shown(folder, name)).not.toContain(SITE);
    }
    expect(read(folder, 'own/index.html')).toBe('Our own');
    publish(folder, ['/'], { keeps: ['/account'] });
    expect(readdirSync(folder)).not.toContain('account');
  });

  it('is no page to the other commands, which know the whole head of the home page', async () => {
    const folder = folderOf({ '/': index() });
    const languages = [
      link({ rel: 'alternate', hreflang: 'en', href: `${SITE}/` }),
      link({ rel: 'alternate', hreflang: 'de', href: `${SITE}/de/start` }),
    ];
    const paths = ['/', '/de/start'];
    const pages = paths.map((path) => ({ path, head: headOf(path, ...languages) }));
    const results = [];
    for (const fallback of ['404.html', 'index.html']) {
      publish(folder, pages, { fallback });
      const { stdout } = await cli('sitemap', folder);
      const audit = JSON.parse((await cli('audit', folder, '--json')).stdout);
      results.push({ stdout, audit, xml: read(folder, 'sitemap.xml') });
    }
    expect(results[1]).toEqual(results[0]);
    expect(results[1].audit.pages).toBe(2);
    expect(results[1].xml.match(/(?<=<loc>)[^<]*/g)).toEqual(paths.map((path) => SITE + path));
  });

  it('is the empty app on a server, as is the home page at another path', async () => {
    const folder = folderOf({ '/': index() });
    publish(folder, ['/', '/lamps/oak']);
    const urls = ['/', '/lamps', '/new'].map((path) => `<url><loc>${SITE}${path}</loc></url>`);
    const url = await serverOf({
      '/robots.txt': `Sitemap: ${SITE}/sitemap.xml`,
      '/sitemap.xml': `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${urls.join('')}</urlset>`,
      '/lamps': read(folder, 'lamps/index.html'),
      '*': read(folder, 'index.html'),
    });
    const { findings } = JSON.parse((await cli('audit', url, '--site-url', SITE, '--json')).stdout);
    const shells = findings.filter(({ rule }) => rule === 'shell-only').map((it) => it.url);
    expect(shells.sort()).toEqual([`${SITE}/lamps`, `${SITE}/new`]);
  });
});

describe('a page that is kept', () => {
  const pages = ['/', '/größe', { path: '/b', head: headOf('/c'), to: `${SITE}/c` }, '/c'];
  const keeps = ['/', '/gr%C3%B6%C3%9Fe', '/b'];

  it('has the same file as before', () => {
    const folder = folderOf({ '/': index() });
    publish(folder, pages);
    const before = contentOf(folder);
    const { written, kept } = publish(folder, ['/c'], { keeps });
    expect(contentOf(folder)).toEqual(before);
    expect([written.length, kept.length, kept[1].to]).toEqual([1, 3, `${SITE}/c`]);
  });

  it('starts the scripts of a newer build', () => {
    const folder = folderOf({ '/': index() });
    publish(folder, pages);
    writeFileSync(join(folder, 'index.html'), index({ main: 'main-NEW.js' }));
    publish(folder, ['/'], { keeps });
    expect(read(folder, 'größe/index.html')).toMatch(/Title of \/größe.*main-NEW/s);
    expect(JSON.stringify(contentOf(folder))).not.toMatch(/main-X|c\/index/);
  });
});

it('gives each language its own app where one is at the top, on every run', () => {
  const folder = folderOf({
    '/': index(),
    '/de': index({ base: '/de/', lang: 'de' }),
    '/admin': index({ base: '/admin/', main: 'main-Y.js' }),
  });
  for (let run = 0; run < 2; run++) {
    publish(folder, ['/', '/about', '/de/', '/de/about/us']);
    expect(new Build(folder, new URL(SITE)).apps.map(({ prefix }) => prefix)).toEqual(['', 'de/']);
    expect(read(folder, 'about/index.html')).toContain('<base href="/">');
    for (const name of ['de/index.html', 'de/about/index.html', 'de/about/us/index.html'])
      expect(read(folder, name)).toContain('<base href="/de/">');
    expect(shown(folder, 'de/index.html')).not.toContain('canonical');
  }
});

it('leaves no compressed copy with older text', () => {
  const copies = { '/index.html.gz': 'old', '/index.html.br': 'old', '/index.html.zst': 'old' };
  const folder = folderOf({ '/': index(), ...copies });
  publish(folder, ['/', '/a']);
  writeFileSync(join(folder, 'a/index.html.gz'), 'old');
  publish(folder, ['/']);
  const bytes = (ending) => readFileSync(join(folder, `index.html${ending}`));
  expect(gunzipSync(bytes('.gz'))).toEqual(bytes(''));
  expect(brotliDecompressSync(bytes('.br'))).toEqual(bytes(''));
  expect(readdirSync(folder).filter((name) => /^a$|zst/.test(name))).toEqual([]);
});

it('gives a path with capitals no file on Netlify, and warns where the host is not known', () => {
  const netlify = folderOf({ '/': index() });
  writeFileSync(join(netlify, '_redirects'), '/* /index.html 200');
  const { leftOut } = publish(netlify, ['/', '/lamps/AbC1']);
  expect(told(leftOut)).toEqual([expect.stringMatching(/AbC1 has capitals.*lower case/)]);
  expect(htmlIn(netlify)).toEqual(['index.csr.html', 'index.html']);

  const { written, warnings } = publish(folderOf({ '/': index() }), ['/lamps/AbC1']);
  expect(written).toHaveLength(1);
  expect(told(warnings)).toContainEqual(expect.stringMatching(/AbC1 has capitals.*Netlify/));
});

it.each([
  ['/profile/Anna', 'profile/Anna/index.html', '/* /index.html 200'],
  ['/a/what-%28really%29', 'a/what-(really)/index.html', undefined],
  ['/a/b%3Bc', 'a/b;c/index.html', undefined],
])('leaves %s out where a host may respell it, and names the way back in', (path, file, rules) => {
  const folder = folderOf({ '/': index() });
  if (rules) writeFileSync(join(folder, '_redirects'), rules);
  expect(told(publish(folder, ['/', path]).leftOut)).toEqual([
    expect.stringMatching(/add --exact-paths$/),
  ]);
  expect(readdirSync(folder)).not.toContain(file.split('/')[0]);
  expect(publish(folder, ['/', path], { hasExactPaths: true }).leftOut).toEqual([]);
  expect(htmlIn(folder)).toContain(file);
});

it('gives a path with parentheses a file where the host adds no slash', () => {
  const folder = folderOf({ '/': index(), '/vercel.json': '{}' });
  expect(publish(folder, ['/a/what-%28really%29']).written).toHaveLength(1);
});

it("keeps the home page's address off unknown paths, whatever nginx's settings seem to say", () => {
  const settings = 'error_page 404 /404.html; location @app { rewrite ^ /index.html; }';
  const folder = folderOf({ '/': index(), '/nginx.conf': settings });
  publish(folder, ['/', '/a']);
  expect(shown(folder, 'index.html')).not.toContain(SITE);
});

it("takes --fallback over the host's files, and refuses a file that is none", () => {
  const folder = folderOf({ '/': index(), '/vercel.json': '{}' });
  publish(folder, ['/'], { fallback: 'index.csr.html' });
  expect(shown(folder, 'index.html')).toContain(SITE);
  expect(() => publish(folder, ['/'], { fallback: '200.html' })).toThrow(
    '--fallback must be one of index.html, index.csr.html, 404.html, not "200.html".',
  );
});

it("warns of a host's file that it could not read", () => {
  const folder = folderOf({ '/': index(), '/vercel.json': '{' });
  expect(told(publish(folder, ['/']).warnings)[0]).toMatch(/vercel\.json.*not valid JSON/);
});

it('says once that the host redirects the canonicals, unless they end in a slash', () => {
  const flags = { fallback: 'index.html', addsSlash: true };
  const warned = (pages) => told(publish(folderOf({ '/': index() }), pages, flags).warnings);
  expect(warned(['/', '/a', '/b'])).toEqual([
    expect.stringMatching(/\/a has .*\(and 1 other page\).*trailingSlash: 'always'/),
  ]);
  expect(warned(['/', '/a/'])).toEqual([]);
});

it.each([
  ['z/index.html', (path) => mkdirSync(path, { recursive: true })],
  ['ngsw.json', (path) => writeFileSync(path, '{')],
])('leaves the build as it was if %s is in the way, and names it', (name, make) => {
  const folder = folderOf({ '/': index() });
  publish(folder, ['/', '/old']);
  make(join(folder, name));
  const before = contentOf(folder);
  const run = () => publish(folder, ['/', '/a/b', '/z'], { fallback: 'index.html' });
  expect(run).toThrow(InputError);
  expect(run).toThrow(new RegExp(`${name} can't be .*The build is as it was`));
  expect(contentOf(folder)).toEqual(before);
});

it("has the service worker start from the original, with each file's hash, on every run", () => {
  const sha1 = (text) => createHash('sha1').update(text).digest('hex');
  const manifest = {
    index: '/index.html',
    assetGroups: [{ urls: ['/index.html', '/main-X.js'] }],
    hashTable: { '/index.html': sha1(index()), '/main-X.js': 'same' },
  };
  const folder = folderOf({ '/': index(), '/ngsw.json': JSON.stringify(manifest) });
  for (const text of ['First', 'Second']) {
    publish(folder, [{ path: '/', head: headOf('/', meta('description', text)) }]);
    expect(read(folder, 'index.html')).toContain(text);
    expect(JSON.parse(read(folder, 'ngsw.json'))).toEqual({
      index: '/index.csr.html',
      assetGroups: [{ urls: ['/index.html', '/main-X.js', '/index.csr.html'] }],
      hashTable: {
        '/index.html': sha1(read(folder, 'index.html')),
        '/index.csr.html': sha1(index()),
        '/main-X.js': 'same',
      },
    });
  }
});
