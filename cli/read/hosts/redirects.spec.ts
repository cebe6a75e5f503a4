import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli, folderOf, links, page, SITE } from '../../../test/support/cli';
import { readNetlifyRedirects } from './netlify';
import { RedirectRules } from './redirect-rules';

it.each([
  ['/old /new', '/old/', '301 /new'],
  ['# Moved\r\n  /old\t/new  302 # for now', '/old?a=1', '302 /new?a=1'],
  ['/news/* /blog/:splat', '/news/2024/oak/', '301 /blog/2024/oak/'],
  ['/news/* /blog/:splat', '/news', '301 /blog/'],
  ['/news/* /blog/:splat', '/newsletter', undefined],
  ['/p/:id/:slug /lamps/:slug-:id 308', '/p/7/oak', '308 /lamps/oak-7'],
  ['/p/:id /lamps/:id', '/p/7/oak', undefined],
  ['/a.b(c)/* /new', '/aXb(c)/d', undefined],
  ['/store id=:id /lamps/:id', '/store?id=7', '301 /lamps/7'],
  ['/store id=:id /lamps/:id', '/store', undefined],
  ['/été /summer', '/%C3%A9t%C3%A9', '301 /summer'],
  ['/old/* /first\n/old/a /second', '/old/a', '301 /first'],
  ['/old /de 302 Language=de\n/old /en', '/old', '301 /en'],
  [`https://old.example/* ${SITE}/:splat 301!`, '/a', undefined],
  [`http://shop.example/* ${SITE}/:splat 301!`, '/a', undefined],
  [`${SITE}/old /new`, '/old', '301 /new'],
])('reads %j for %s', (text, path, expected) => {
  const rule = new RedirectRules(readNetlifyRedirects(text)).match(SITE + path, { hasFile: false });
  expect(rule && `${rule.status} ${rule.to.replace(SITE, '')}`).toBe(expected);
});

async function audit(site, redirects, ...args) {
  const folder = folderOf(site);
  writeFileSync(join(folder, '_redirects'), redirects);
  return JSON.parse((await cli('audit', folder, '--json', ...args)).stdout);
}

it("follows a folder's redirects, and takes a host's own paths for no errors", async () => {
  const image = `<meta property="og:image" content="${SITE}/cdn-cgi/image/width=1200/card.png">`;
  const body = links('/old/oak', '/cdn-cgi/l/email-protection', '/api/feed', '/alias');
  expect(
    await audit(
      { '/': page('/', { image, body }), '/lamps/oak': page('/lamps/oak') },
      '\ufeff/old/* /lamps/:splat\n/api/* https://api.example/:splat 200\n/alias / 200\n/typo 301',
    ),
  ).toMatchObject({
    findings: [{ rule: 'link-redirected' }],
    notChecked: ['1 link and 1 image that the host', "1 link that the host's rules", 'line 4'].map(
      (text) => expect.stringContaining(text),
    ),
  });
});

it('still reports a link that ends in nothing, a 410, a loop or the fallback', async () => {
  const { findings } = await audit(
    { '/': page('/', { body: links('/a', '/b', '/c', '/d') }) },
    '/a /nowhere\n/b /404.html 410\n/c /c2\n/c2 /c\n/* /index.html 200',
  );
  expect(findings.map(({ message }) => message)).toEqual(
    ['/a is not in', '/b responds with status 410', '/c redirects without end', '/d is not in'].map(
      (text) => expect.stringContaining(text),
    ),
  );
});

it('lets a file win over a rule, unless the rule is forced or the host is Cloudflare', async () => {
  const site = { '/': page('/', { body: links('/a') }), '/a': page('/a') };
  expect((await audit(site, '/a / 301')).pages).toBe(2);
  expect((await audit(site, '/a / 301!')).pages).toBe(1);
  const wrangler = { '/wrangler.toml': 'pages_build_output_dir = "."' };
  expect((await audit({ ...site, ...wrangler }, '/a /')).pages).toBe(1);
});

/** What the audit makes of one link from the home page. */
async function verdictOn(link, files, redirects = undefined) {
  const site = { '/': page('/', { body: links(link, '/new') }), '/new': page('/new'), ...files };
  const folder = folderOf({ '/package.json': '{}', ...site });
  if (redirects !== undefined) writeFileSync(join(folder, '_redirects'), redirects);
  const { findings, notChecked } = JSON.parse((await cli('audit', folder, '--json')).stdout);
  const isBroken = findings.some(({ rule }) => rule === 'link-broken');
  const isUnchecked = notChecked.some((line) => line.includes('1 link'));
  return { verdict: isBroken ? 'broken' : isUnchecked ? 'unchecked' : 'fine', notChecked };
}

describe.each([
  ['Pages', { '/wrangler.toml': 'pages_build_output_dir = "."' }],
  ['Workers', { '/wrangler.jsonc': '{ "assets": { "directory": "." }, }' }],
])('on Cloudflare %s', (_, wrangler) => {
  const rules = (amount, end = '') =>
    Array.from({ length: amount }, (_, at) => `/r${at}${end} /new\n`).join('');

  it.each([
    ['has a !', '/a /new 301!', 'line 1 of _redirects, which Cloudflare drops: it knows no "!"'],
    ['names a domain', `${SITE}/a /new 301`, 'must start with a path'],
    ['has a condition', '/a /new 301 Sign=x', 'no parameters or conditions'],
    ['has status 410', '/a /new 410', 'only the statuses'],
    ['proxies another site', '/a https://api.example/ 200', 'must lead to a path'],
    ['is the 101st from a pattern on', `/x/* /new\n${rules(99)}/a /new`, 'line 101 '],
    ['is the 2,001st', `${rules(2000)}/a /new`, 'line 2001 '],
  ])('a rule that %s mends no link, and is named', async (_, redirects, told) => {
    const { verdict, notChecked } = await verdictOn('/a', wrangler, redirects);
    expect([verdict, notChecked]).toEqual(['broken', [expect.stringContaining(told)]]);
  });

  it.each([
    ['/a', `${rules(1899)}${rules(99, '/*')}/a /new`, 'fine'],
    ['/a/', '/a /new', 'broken'],
    ['/a', '/* /index.html 200\n/a /new', 'fine'],
  ])('the link %s is judged by its rules (%#)', async (link, redirects, verdict) => {
    expect(await verdictOn(link, wrangler, redirects)).toEqual({ verdict, notChecked: [] });
  });
});

it.each([
  ["a language's fallback", '/en/* /en/index.html 200', page('/en'), 'broken'],
  [
    "a client-rendered app's fallback",
    '/en/* /en/index.html 200',
    '<app-root></app-root><script src="/main.js" type="module"></script>',
    'unchecked',
  ],
  ['a section that gets the home page', '/en/* /index.html 200', page('/en'), 'unchecked'],
])('passes no link for the sake of %s', async (_, redirects, home, verdict) => {
  expect(await verdictOn('/en/typo', { '/en': home }, redirects)).toMatchObject({ verdict });
});

const netlify = (rule) => ({ '/netlify.toml': `[[redirects]]\n${rule.replaceAll('; ', '\n')}` });
const vercel = (settings) => ({ '/vercel.json': JSON.stringify(settings) });
const firebase = (hosting) => ({ '/firebase.json': JSON.stringify({ hosting }) });
const azure = (route) => ({ '/staticwebapp.config.json': JSON.stringify({ routes: [route] }) });
const moved = (source, destination, more = {}) => ({
  redirects: [{ source, destination, ...more }],
});

it.each([
  ['/old/new', netlify('from = "/old/*"; to = "/:splat"'), 'fine'],
  ['/old/typo', netlify('from = "/old/*"; to = "/:splat"'), 'broken'],
  ['/old?id=new', netlify('from = "/old"; to = "/:id"; query = { id = ":id" }'), 'fine'],
  ['/old', netlify('from = "/old"; to = "/new"; conditions.Language = ["de"]'), 'broken'],
  ['/old', vercel(moved('/old', '/new')), 'fine'],
  ['/old/new', vercel(moved('/old/:rest*', '/:rest*')), 'fine'],
  ['/old', vercel(moved('/old/:rest*', '/new/:rest*')), 'fine'],
  ['/old/typo', vercel(moved('/old/(.*)', '/$1')), 'broken'],
  ['/old/7', vercel(moved('/old/:id(\\d+)', '/new')), 'unchecked'],
  ['/other', vercel(moved('/old/:id(\\d+)', '/new')), 'broken'],
  ['/old', vercel(moved('/old', '/new', { has: [{ type: 'cookie', key: 'a' }] })), 'broken'],
  [
    '/typo',
    vercel({ rewrites: [{ source: '/((?!api/).*)', destination: '/index.html' }] }),
    'broken',
  ],
  [
    '/old.php',
    vercel({ routes: [{ src: '^/old\\.php$', status: 301, headers: { Location: '/new' } }] }),
    'fine',
  ],
  [
    '/old',
    vercel({ routes: [{ src: '/olds?', status: 301, headers: { Location: '/new' } }] }),
    'unchecked',
  ],
  ['/old', firebase(moved('/old{,/**}', '/new')), 'fine'],
  ['/old/new', firebase(moved('/old/:name', '/:name')), 'fine'],
  ['/old/new', firebase({ redirects: [{ regex: '/old/(.*)', destination: '/:1' }] }), 'fine'],
  [
    '/api/feed',
    firebase({ rewrites: [{ source: '/@(api|auth)/**', function: 'api' }] }),
    'unchecked',
  ],
  ['/typo', firebase({ rewrites: [{ source: '/@(api|auth)/**', function: 'api' }] }), 'broken'],
  ['/old/a', azure({ route: '/old/*', redirect: '/new' }), 'fine'],
  ['/old', { ...vercel({}), ...netlify('from = "/old"; to = "/new"') }, 'unchecked'],
])("judges the link %s by the host's own settings (%#)", async (link, files, verdict) => {
  expect(await verdictOn(link, files)).toMatchObject({ verdict });
});

it("takes Netlify's _redirects before its netlify.toml", async () => {
  const files = netlify('from = "/old"; to = "/new"');
  expect(await verdictOn('/old', files, '/old /typo')).toMatchObject({ verdict: 'broken' });
});
