import { sitemap } from '../../../test/support/angular-site';
import { cli, folderOf, page, serverOf, SITE } from '../../../test/support/cli';
import { fileWith, NOINDEX, pathsWith, siteWith } from '../../../test/support/releases';

async function audit(site, ...args) {
  const { code, stdout, stderr } = await cli('audit', site, '--json', ...args);
  if (!stdout) throw new Error(stderr);
  const json = JSON.parse(stdout);
  const [lost, hidden] = ['page-lost', 'page-hidden'].map((rule) => pathsWith(rule, json).sort());
  return { code, lost, hidden, notes: (json.notChecked ?? []).join('\n') };
}
const table = (...urls) => `URL,Last crawled\n${urls.map((url) => `${url},2026-12-01\n`).join('')}`;

describe('--gone', () => {
  const compare = (text, old = siteWith(['/oak', '/arc'])) =>
    audit(folderOf(siteWith([])), '--baseline', folderOf(old), '--gone', fileWith(text));

  it('takes a table, with the site under either scheme and with www', async () => {
    const result = await compare(table(`${SITE}/oak`, 'http://www.shop.example/arc'));
    expect(result).toMatchObject({ code: 0, lost: [] });
  });

  it("excuses no page for another host's URL, and names its line", async () => {
    const others = ['https://blog.shop.example/arc', 'https://blog.shop.example/**'];
    const { lost, notes } = await compare(table(others[0], `${SITE}/oak`, others[1]));
    expect(lost).toEqual(['/arc']);
    expect(notes).toMatch(/lines 2 and 4 of .*list\.txt.* blog\.shop\.example/);
  });

  it('takes URLs on the domain that the site has left', async () => {
    const old = JSON.parse(JSON.stringify(siteWith(['/oak'])).replaceAll('shop.', 'old.'));
    expect((await compare('https://old.example/oak', old)).lost).toEqual([]);
  });

  it('asks for the address where neither release tells one', async () => {
    const site = (...paths) =>
      folderOf(Object.fromEntries(paths.map((path) => [path, page(path, { canonical: '' })])));
    const args = [site('/'), '--baseline', site('/', '/oak'), '--gone', fileWith(`${SITE}/oak`)];
    expect(await audit(...args)).toMatchObject({
      lost: ['/oak'],
      notes: expect.stringMatching(/line 1 of .*--site-url/),
    });
    expect((await audit(...args, '--site-url', SITE)).lost).toEqual([]);
  });
});

describe.each([
  ['a folder', folderOf],
  ['a server', serverOf],
])('a list as the baseline of %s', (_, make) => {
  const files = { ...siteWith(['/oak']), '/draft': page('/draft', NOINDEX), '/terms.pdf': 'pdf' };
  const compare = async (text, ...args) =>
    audit(await make(files), '--baseline', fileWith(text), ...args);
  const PATHS = ['/', '/oak', '/arc', '/draft'];

  it.each([
    ['paths', PATHS.join('\n')],
    ['a sitemap', sitemap(...PATHS)],
    ['a table of the old domain', table(...PATHS.map((path) => `http://old.example${path}`))],
  ])('has each URL of %s lead to an indexable page', async (_, text) => {
    expect(await compare(text)).toMatchObject({ code: 1, lost: ['/arc'], hidden: ['/draft'] });
  });

  it('takes the spellings of a URL for one page', async () => {
    const urls = ['/oak', '/oak#care', '/oak?utm_source=news'].map((path) => SITE + path);
    const list = fileWith(table(...urls, 'http://www.shop.example/oak'));
    const site = await make({
      ...files,
      ...(make === serverOf && { '/oak?utm_source=news': page('/oak') }),
    });
    const result = await audit(site, '--baseline', list);
    expect(result).toMatchObject({ code: 0, notes: expect.not.stringContaining('list.txt') });
  });

  it('names the lines that give no page of the site, and passes if it knows the site', async () => {
    const blog = ['a', 'b', 'c'].map((path) => `https://blog.shop.example/${path}`);
    const list = table(`${SITE}/oak`, ...blog, '/terms.pdf');
    expect(await compare(list)).toMatchObject({
      code: 1,
      notes: expect.stringMatching('Most URLs'),
    });
    const { code, notes } = await compare(list, '--site-url', SITE);
    expect(code).toBe(0);
    expect(notes).toMatch(/lines 3–5 of .* blog\.shop\.example/);
    expect(notes).toMatch(/line 6 of .* file/);
  });

  it("compares the old domain's URLs where a few are on the new one already", async () => {
    const urls = [`${SITE}/draft`, 'https://old.example/arc', 'https://old.example/oak'];
    const result = await compare(table(...urls, 'https://stray.example/x'), '--site-url', SITE);
    expect(result).toMatchObject({ lost: ['/arc'], hidden: ['/draft'] });
    expect(result.notes).toMatch(/line 5 of .* stray\.example/);
  });

  it('does not pass if it is empty, and refuses a pattern', async () => {
    expect(await compare(table())).toMatchObject({
      code: 1,
      notes: expect.stringMatching('no page'),
    });
    await expect(compare('/oak\n/sale/**')).rejects.toThrow(/line 2: .* is a pattern/);
  });
});
