import { readFileSync } from 'node:fs';
import { audit, found, rendered, shop, text } from '../../test/support/angular-site';
import { cli, folderOf, links, redirectTo, serverOf } from '../../test/support/cli';

const home = (body, head = {}) => ({ '/': rendered('/', text('home') + body, head) });

describe("Angular's redirect stub", () => {
  const stub = (content) =>
    `<title>Redirecting</title><meta http-equiv="refresh" content="${content}"><pre>Redirecting to <a href="/en">/en</a></pre>`;

  it('is a loop if it points to itself, in a folder and on a server', async () => {
    const site = { ...home(links('/en')), '/en': stub('0; url=/en') };
    for (const target of [folderOf(site), await serverOf(site)]) {
      const { findings } = await audit(target);
      expect(findings).toEqual([
        expect.objectContaining({
          rule: 'page-unreadable',
          message: expect.stringMatching(/loop/),
        }),
      ]);
      const { stdout } = await cli('sitemap', target, '--out', folderOf({}), '--json');
      expect(JSON.parse(stdout)).toMatchObject({ files: [], problems: [expect.anything()] });
    }
  });

  it.each(['30; url=/en', '0; url=/en#news'])(
    'is not a page that reloads with "%s"',
    async (to) => {
      const refresh = `<meta http-equiv="refresh" content="${to}">`;
      const folder = folderOf({
        ...home(links('/en')),
        '/en': rendered('/en', text('en'), { refresh }),
      });
      await cli('sitemap', folder);
      expect(readFileSync(`${folder}/sitemap.xml`, 'utf8')).toContain('/en</loc>');
    },
  );
});

it('warns of a robots.txt that is a page, but not of a missing one', async () => {
  const site = { ...home(''), '/robots.txt': rendered('/robots.txt', 'Not found') };
  for (const target of [folderOf(site), await serverOf(site)])
    expect(found((await audit(target)).findings)).toEqual(['robots-unreadable /robots.txt']);
  expect((await audit(await serverOf(home('')))).findings).toEqual([]);
});

describe('script-blocked', () => {
  const scripts =
    '<script src="main-AB12.js" type="module"></script><script defer src="/stats/count.js"></script><script type="module" src="https://cdn.example/a.js"></script>';
  const head = { base: '<base href="/">', style: '<link rel="stylesheet" href="styles.css">' };
  const withRule = (rule) =>
    audit(folderOf({ ...home(scripts, head), '/robots.txt': `User-agent: *\nDisallow: ${rule}` }));

  it.each([
    ['/*.js$', 'main-AB12.js'],
    ['/*.css', 'styles.css'],
  ])('names the rule %s and its file', async (rule, file) => {
    const { findings } = await withRule(rule);
    expect(found(findings)).toEqual(['script-blocked /']);
    expect(findings[0].message).toContain(`"Disallow: ${rule}"`);
    expect(findings[0].message).toContain(file);
  });

  it.each(['/stats/', '/a.js'])("passes %s, which is not the app's", async (rule) => {
    expect((await withRule(rule)).findings).toEqual([]);
  });
});

describe('page-too-large', () => {
  const filler = 'ä'.repeat(1_100_000);
  it.each([
    ['the transfer state', `<script id="ng-state" type="application/json">"${filler}"</script>`],
    ['inline styles', `<style>/*${filler}*/</style>`],
    ['data: URLs', `<img src="data:image/png;base64,${filler}">`],
    ['text and markup', `<p>${filler}</p>`],
  ])('counts bytes, and names %s as the largest part', async (part, body) => {
    const { findings } = await audit(folderOf(home(body)));
    expect(found(findings)).toEqual(['page-too-large /']);
    expect(findings[0].message).toMatch(new RegExp(`2.2 MB.*${part}`));
  });

  it('passes a page just under 2 MB', async () => {
    expect((await audit(folderOf(home('a'.repeat(1_990_000))))).findings).toEqual([]);
  });
});

describe('link-uncrawlable', () => {
  it.each([
    '<a jsaction="click:;">Offers</a>',
    '<a href="javascript:void(0)" jsaction="click:;">Offers</a>',
    '<a href="#" onclick="go()"><b>Offers</b></a>',
    '<div routerlink="/offers" tabindex="0">Offers</div>',
  ])('finds %s once, however many pages have it', async (link) => {
    const site = shop({ '/': text('home') + link, '/about': text('us') + link });
    const { findings } = await audit(folderOf(site));
    expect(found(findings)).toEqual(['link-uncrawlable /']);
    expect(findings[0].message).toMatch(/"Offers".*Found on 2 pages/);
  });

  it.each([
    '<a routerlink="/" href="/" jsaction="click:;">Home</a>',
    '<a href="#top" jsaction="click:;">Top</a>',
    '<a id="top"></a>',
    '<a role="button" jsaction="click:;">Menu</a>',
    '<a aria-disabled="true" jsaction="click:;">Previous</a>',
    '<button jsaction="click:;">Buy</button>',
    '<div routerlink="/"><a href="/">Home</a></div>',
  ])('passes %s', async (element) => {
    expect((await audit(folderOf(home(element)))).findings).toEqual([]);
  });
});

describe('link-redirected', () => {
  const lamps = { '/lamps': rendered('/lamps', text('lamps')) };

  it('names where a link ends, and after how many redirects', async () => {
    const site = { ...home(links('/a')), '/a': redirectTo('/b'), '/b': redirectTo('/lamps') };
    const { findings, passed } = await audit(await serverOf({ ...site, ...lamps }));
    expect([passed, found(findings)]).toEqual([true, ['link-redirected /']]);
    expect(findings[0].message).toMatch(/2 redirects to https:\/\/shop.example\/lamps/);
  });

  it.each([
    ['a closing slash', '/lamps/', '/lamps'],
    ['another site', '/out', 'https://other.example/'],
    ['a login', '/account', '/login'],
  ])('passes a redirect for %s', async (_, from, to) => {
    const login = { '/login': rendered('/login', text('login')) };
    const url = await serverOf({
      ...home(links(from)),
      ...lamps,
      ...login,
      [from]: redirectTo(to),
    });
    expect((await audit(url)).findings).toEqual([]);
  });
});
