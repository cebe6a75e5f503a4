import { cli, folderOf, links, page, serverOf, SITE } from '../../test/support/cli';
import { findRoot } from './own-root';

const ME = 'https://me.example';
const canonical = (href) => ({ canonical: href ? `<link rel="canonical" href="${href}">` : '' });
const sitemap = (origin) =>
  `<urlset>${['/', '/about', '/post'].map((path) => `<url><loc>${origin}${path}</loc></url>`).join('')}</urlset>`;
const blog = (canonicals) =>
  Object.fromEntries(
    ['/', '/about', '/post'].map((path) => [
      path,
      page(path, { ...canonical(canonicals[path]), body: links('/about', '/post') }),
    ]),
  );
const own = { '/': `${SITE}/`, '/about': `${SITE}/about`, '/post': `${SITE}/post` };
const summaryOf = async (target) => (await cli('audit', target)).stdout;

describe.each([
  ['a folder', folderOf],
  ['a server', serverOf],
])('the address of %s', (_, make) => {
  it.each([
    ['a post', { '/post': 'https://medium.example/@me/post-1f3' }],
    ['a post with the same path', { '/post': 'https://medium.example/post' }],
    ['the home page', { '/': 'https://medium.example/' }],
  ])("is its sitemap's, where only %s has a canonical, on another site", async (_, canonicals) => {
    const stdout = await summaryOf(
      await make({ ...blog(canonicals), '/sitemap.xml': sitemap(ME) }),
    );
    expect(stdout).toContain('names another site, https://medium.example');
    expect(stdout).toContain(`Point it at ${ME}`);
  });

  it('is that of a sitemap which robots.txt names', async () => {
    const files = { '/robots.txt': `Sitemap: ${ME}/maps/all.xml`, '/maps/all.xml': sitemap(ME) };
    const site = { ...blog({ '/post': 'https://medium.example/post' }), ...files };
    expect(await summaryOf(await make(site))).toContain(`Point it at ${ME}`);
  });

  it("is that of robots.txt's Sitemap line, even if the file is missing", async () => {
    const site = {
      ...blog({ '/': 'https://medium.example/@me' }),
      '/robots.txt': `Sitemap: ${ME}/sitemap.xml`,
    };
    expect(await summaryOf(await make(site))).toContain(`Point it at ${ME}`);
  });

  it.each([
    ['a sitemap of the old domain', { '/sitemap.xml': sitemap('https://old.example') }],
    ['a sitemap on a CDN', { '/robots.txt': 'Sitemap: https://cdn.example/sitemap.xml' }],
  ])('is that of its canonicals, if they agree, in spite of %s', async (_, files) => {
    const target = await make({ ...blog(own), ...files });
    const { stdout } = await cli('sitemap', target, '--out', folderOf({}), '--json');
    expect(JSON.parse(stdout)).toMatchObject({ listed: 3, leftOut: [] });
  });
});

it('has no server build its sitemap for the sitemap command, if the canonicals agree', async () => {
  const build = jest.fn((response) => response.end());
  const target = await serverOf({ ...blog(own), '/sitemap.xml': build });
  const { code } = await cli('sitemap', target, '--out', folderOf({}));
  expect([code, build.mock.calls]).toEqual([0, []]);
});

it.each([
  ['its own host, if the canonical is a page elsewhere', 'https://medium.example/@me', `${ME}/`],
  ['the one that it stands in for, as a staging server does', `${SITE}/`, `${SITE}/`],
])('takes for the address of a deployed site %s', async (_, href, expected) => {
  const root = await findRoot({
    samples: [{ path: '', document: { base: '/', canonical: href } }],
    target: `${ME}/`,
    robots: undefined,
    readFile: async () => null,
  });
  expect(root).toBe(expected);
});
