import {
  answering,
  audit,
  found,
  rendered,
  shop,
  sitemap,
  text,
} from '../../../test/support/angular-site';
import { cli, folderOf, links, redirectTo, serverOf, SITE } from '../../../test/support/cli';

const MADE_UP = 'ngx-seo-head-no-such-page';
const NO_RULES = { '/robots.txt': 'User-agent: *' };
const serve = (site) => serverOf({ ...NO_RULES, ...site });

/** The page of a `**` route. Like any page, it is its own canonical. */
const fallingTo = (title, bodyOf, head = {}) =>
  answering((path) => rendered(path, bodyOf(path), { title: `<title>${title}</title>`, ...head }));
const notFound = fallingTo('Not found', () => '<h1>Not found</h1>');
const linking = (...paths) => shop({ '/': text('home') + links(...paths), '/about': text('us') });

describe('a ** route that answers 200', () => {
  it.each([
    ['says "Not found"', notFound],
    ['repeats the path', fallingTo('Oh', (path) => `<h1>404</h1><p>Nothing is at ${path}.</p>`)],
    ['has a clock', fallingTo('Not found', () => `<p>It is ${performance.now()}.</p>`)],
    ['is in Finnish', fallingTo('Kauppa', () => '<h1>Sivua ei löytynyt</h1>')],
    ['offers other pages', fallingTo('Page not found', () => text('other pages').repeat(9))],
  ])('is a soft-404, and a page that falls to it is missing, if it %s', async (_, route) => {
    const result = await audit(await serve({ ...linking('/gone', '/old/café'), '*': route }));
    expect(found(result.findings)).toEqual([
      'link-broken /',
      'link-broken /',
      `soft-404 /${MADE_UP}`,
    ]);
    expect([result.pages, result.indexable]).toEqual([2, 2]);
  });

  it('counts as missing for a canonical, the sitemap and a baseline', async () => {
    const canonical = `<link rel="canonical" href="${SITE}/gone">`;
    const site = {
      ...linking('/copy'),
      '/copy': rendered('/copy', text('copy'), { canonical }),
      '/sitemap.xml': sitemap('/', '/about', '/listed'),
      '*': notFound,
    };
    const before = folderOf({ ...linking(), '/was': rendered('/was', text('was')) });
    const { findings } = await audit(await serve(site), '--baseline', before);
    expect(found(findings)).toEqual([
      'page-lost /was',
      'canonical-broken /copy',
      'sitemap-gone /listed',
      `soft-404 /${MADE_UP}`,
    ]);
  });

  it('passes the release that gives it status 404', async () => {
    const before = await serve({ ...linking('/gone'), '*': notFound });
    expect(await audit(await serve(linking()), '--baseline', before)).toMatchObject({
      findings: [],
      passed: true,
    });
  });

  it('is no soft-404 with noindex, but a link to it is still broken', async () => {
    const robots = '<meta name="robots" content="noindex">';
    const route = fallingTo('Not found', () => '', { robots });
    const { findings } = await audit(await serve({ ...linking('/gone'), '*': route }));
    expect(found(findings)).toEqual(['link-broken /']);
  });

  it('is found in a section of a site that otherwise answers 404', async () => {
    const site = shop({ '/lamps/oak': text('oak') + links('/lamps/sold'), '/blog/a': text('a') });
    const missing = (response, path) =>
      (path.startsWith('/lamps/') ? notFound : answering(() => '', 404))(response, path);
    const { findings } = await audit(await serve({ ...site, '*': missing }));
    expect(found(findings)).toEqual(['link-broken /lamps/oak', `soft-404 /lamps/${MADE_UP}`]);
  });

  it('leaves the real pages of a CMS alone', async () => {
    const cms = answering((path) =>
      /^\/(news|team)$/.test(path)
        ? rendered(path, text(path))
        : rendered(path, '<h1>Not found</h1>', { title: '<title>Not found</title>' }),
    );
    const { findings } = await audit(await serve({ ...linking('/news', '/team'), '*': cms }));
    expect(found(findings)).toEqual([`soft-404 /${MADE_UP}`]);
  });

  it.each([
    ['the home page', '/', text('home') + links('/guide')],
    ['a real page', '/guide', text('guide')],
    ['a spinner, as a real page does', '/guide', '<h1>Guide</h1><div class="spinner"></div>'],
  ])('reports no error where it shows %s', async (_, path, body) => {
    const route = fallingTo('Shop', () => body);
    const site = { ...linking('/guide'), '/guide': rendered('/guide', text('guide')) };
    const { findings, passed } = await audit(await serve({ ...site, [path]: route, '*': route }));
    expect([passed, found(findings)]).toEqual([
      true,
      expect.arrayContaining([`soft-404 /${MADE_UP}`]),
    ]);
  });

  it("says that it can't tell a page that looks like a made-up URL", async () => {
    const route = fallingTo('Guide', () => text('guide'));
    const { notChecked } = await audit(await serve({ ...linking('/guide'), '*': route }));
    expect(notChecked).toContainEqual(expect.stringMatching(/1 page.*such as .*\/guide/));
  });
});

describe('a ** route that redirects', () => {
  it('is a soft-404 that names the links which end there too', async () => {
    const { findings } = await audit(await serve({ ...linking('/gone'), '*': redirectTo('/') }));
    expect(found(findings)).toEqual([`soft-404 /${MADE_UP}`]);
    expect(findings[0].message).toMatch(/redirects to https:\/\/shop.example\/.*\/gone/);
  });

  it.each([
    ['a page with status 404', { '*': redirectTo('/404'), '/404': answering(() => 'No', 404) }],
    ['a login', { '*': redirectTo('/login'), '/login': rendered('/login', text('login')) }],
  ])('is fine where it leads to %s', async (_, routes) => {
    expect((await audit(await serve({ ...linking(), ...routes }))).findings).toEqual([]);
  });

  it('is fine on a site that sends each path to a language', async () => {
    const toEnglish = (response, path) =>
      path.startsWith('/en') ? response.writeHead(404).end() : redirectTo(`/en${path}`)(response);
    const site = { '/': redirectTo('/en'), '/en': rendered('/en', text('home')), '*': toEnglish };
    expect((await audit(await serve(site))).findings).toEqual([]);
  });
});

describe('made-up URLs', () => {
  const counted = (asked, answer) => (response, path) => {
    if (path.includes(MADE_UP)) asked.push(path);
    answer(response, path);
  };
  const sections = Object.fromEntries(
    Array.from({ length: 40 }, (_, n) => [`/s${n}/page`, text(`section ${n}`)]),
  );

  it('and the proxy check take at most 25 requests, with a baseline and with redirects', async () => {
    const asked = [];
    const addSlash = (response, path) =>
      path.endsWith('/') ? response.writeHead(404).end() : redirectTo(`${path}/`)(response);
    const url = await serve({ ...shop(sections), '*': counted(asked, addSlash) });
    const { notChecked } = await audit(url, '--baseline', url);
    expect(asked.length).toBeGreaterThan(10);
    expect(asked.length).toBeLessThanOrEqual(24);
    expect(notChecked).toContainEqual(expect.stringMatching(/unknown URL.* \d+ more sections/));
  });

  it('are not asked for by the sitemap command, or against robots.txt', async () => {
    const asked = [];
    const site = { ...linking(), '*': counted(asked, answering(String, 404)) };
    await cli('sitemap', await serve(site), '--out', folderOf({}));
    await audit(await serve({ ...site, '/robots.txt': 'User-agent: *\nDisallow: /ngx' }));
    expect(asked).toEqual([]);
  });

  it.each([
    ['the empty app', '<app-root></app-root>', /answers an unknown URL with the app/],
    ['its home page', rendered('/', text('home'), { context: 'ssg' }), /with the app/],
    ['status 500', answering(String, 500), /unknown URL.*status 500/],
  ])('give one line and no finding where a host answers with %s', async (_, answer, line) => {
    const site = { ...shop({ '/a/b': text('b') }), '/sitemap.xml': sitemap('/', '/a/b') };
    expect(await audit(await serve({ ...site, '*': answer }))).toMatchObject({
      findings: [],
      notChecked: [expect.stringMatching(line)],
    });
  });
});
