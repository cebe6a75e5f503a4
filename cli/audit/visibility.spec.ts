import { cli, folderOf, links, page, serverOf, SITE } from '../../test/support/cli';

async function audit(...args) {
  const { code, stdout } = await cli('audit', ...args, '--json');
  const result = JSON.parse(stdout);
  const found = result.findings.map(({ rule, url }) => `${rule} ${url.replace(SITE, '')}`);
  return { ...result, code, found };
}

const NOINDEX = { more: '<meta name="robots" content="noindex, nofollow">' };
const DISALLOW = { '/robots.txt': 'User-agent: *\nDisallow: /' };
const canonical = (url) => ({ canonical: `<link rel="canonical" href="${url}">` });
const shop = (parts = {}, about = parts) => ({
  '/': page('/', { ...parts, body: links('/about') }),
  '/about': page('/about', about),
});

describe.each([
  ['a folder', folderOf],
  ['a server', serverOf],
])('of %s', (_, make) => {
  it.each([
    ['a robots meta in the head has noindex (2 pages)', shop(NOINDEX)],
    ['robots.txt has "Disallow: /"', { ...shop(), ...DISALLOW }],
  ])('fails where %s, unless robots are ignored', async (cause, site) => {
    const target = await make(site);
    const { code, indexable, findings } = await audit(target);
    expect([code, indexable]).toEqual([1, 0]);
    const hidden = findings.filter(({ rule }) => rule === 'site-hidden');
    expect(hidden).toMatchObject([{ message: expect.stringContaining(cause) }]);
    expect(hidden[0].message).toContain('--staging');
    expect(await audit(target, '--ignore-robots')).toMatchObject({ code: 0, found: [] });
  });

  it('runs the rules that skip hidden pages with --staging', async () => {
    const site = { ...shop(NOINDEX, { ...NOINDEX, description: '' }), ...DISALLOW };
    expect(await audit(await make(site), '--staging')).toMatchObject({
      code: 0,
      indexable: 0,
      found: ['description-missing /about'],
      notChecked: expect.arrayContaining([expect.stringContaining('a noindex of their own')]),
    });
  });

  it('names the staging page that is not hidden', async () => {
    expect(await audit(await make(shop(NOINDEX, {})), '--staging')).toMatchObject({
      code: 1,
      found: ['site-exposed /about'],
    });
  });

  it('reports each host that canonicals name once, though most pages name it', async () => {
    const posts = ['/a', '/b', '/c'];
    const target = await make({
      '/': page('/', { body: links(...posts, '/guest') }),
      '/guest': page('/guest', canonical('https://blog.example/lamps')),
      ...Object.fromEntries(
        posts.map((path) => [path, page(path, canonical(`https://cms.shop.example${path}`))]),
      ),
    });
    const { found, findings } = await audit(target);
    expect(found).toEqual(['canonical-foreign /a', 'canonical-foreign /guest']);
    expect(findings[0].message).toMatch(/https:\/\/cms.shop.example\..*Found on 3 pages/);
  });
});

it('takes no sorted list for a duplicate where staging holds its canonical back', async () => {
  const list = page('/', { ...NOINDEX, canonical: '', body: links('/?sort=price') });
  const target = await serverOf({ '/': list, '/?sort=price': list });
  expect(await audit(target, '--staging', '--site-url', SITE)).toMatchObject({
    pages: 2,
    found: [],
  });
});
