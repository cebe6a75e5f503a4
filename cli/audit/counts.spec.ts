import { audit, found } from '../../test/support/angular-site';
import { cli, folderOf, links, page, redirectTo, serverOf, SITE } from '../../test/support/cli';
import { each, NOINDEX, pathsWith, range, siteWith } from '../../test/support/releases';

const pagesUnder = (folder, length) => range(length, (n) => `/${folder}/p${n}`).sort();

it('puts lost pages first, counts them, and ends with the errors by rule', async () => {
  const [lost, kept] = [pagesUnder('old', 40), pagesUnder('new', 46)];
  const now = {
    ...siteWith(kept),
    ...each(kept, (path) => page(path, { body: links(`${path}x`) })),
  };
  const args = ['audit', folderOf(now), '--baseline', folderOf(siteWith(lost))];
  const { stdout } = await cli(...args);
  expect(stdout).toMatch(/^page-lost \(error, 40 pages\)\n/);
  expect(stdout).toContain('Baseline: 41 of 41 pages compared: 40 lost, 1 the same.');
  expect(stdout).toMatch(/\n {2}page-lost +40 pages\n {2}link-broken +46 pages\n$/);
  expect(stdout).toContain('And 41 more like these. --json');
  expect(stdout.split('\n').length).toBeLessThan(40);
});

it('orders the rules of one severity by their pages', async () => {
  const site = { ...siteWith(['/a', '/b'], { image: '' }), '/a': page('/a', { description: '' }) };
  expect(found((await audit(folderOf(site))).findings)).toEqual([
    'image-missing /',
    'image-missing /b',
    'description-missing /a',
  ]);
});

it('knows each page that names a missing image, and the own pages of each broken link', async () => {
  const paths = pagesUnder('a', 55);
  const image = `<meta property="og:image" content="${SITE}/gone.png">`;
  const broken = (path) => page(path, { image, body: links(`${path}-x`, `${path}-y`) });
  const result = await audit(folderOf({ ...siteWith(paths), ...each(paths, broken) }));
  expect(pathsWith('image-broken', result)).toEqual(paths);
  const brokenLinks = result.findings.filter(({ rule }) => rule === 'link-broken');
  expect(brokenLinks).toHaveLength(110);
  expect(
    brokenLinks.filter(({ url, message, instances }) => instances || !message.includes(`${url}-`)),
  ).toEqual([]);
});

it('counts no made-up URL as a page', async () => {
  const url = await serverOf({ ...siteWith([], { image: '' }), '*': redirectTo('/') });
  expect((await cli('audit', url)).stdout).toContain('warnings on 1 page and 1 section');
});

it('says how many indexable pages are copies', async () => {
  const copy = (path) => page(path, { canonical: `<link rel="canonical" href="${SITE}/">` });
  const folder = folderOf({ '/': page('/'), ...each(['/a', '/b'], copy) });
  expect(await audit(folder)).toMatchObject({ indexable: 3, copies: 2 });
  expect((await cli('audit', folder)).stdout).toContain('2 of them are copies');
});

it('says how much of the site a crawl that was cut short has read', async () => {
  const { stdout } = await cli(
    'audit',
    await serverOf(siteWith(pagesUnder('a', 20))),
    '--max-pages',
    '5',
  );
  expect(stdout).toContain('5 of at least 21 pages read');
});

describe('--staging', () => {
  it('takes two translations with one title for no duplicates, but two pages of one language', async () => {
    const parts = { ...NOINDEX, canonical: '', title: '<title>Oslo</title>' };
    const inLanguage = (path) =>
      page(path, parts).replace('<html>', `<html lang="${path.slice(1, 3)}">`);
    const folder = folderOf({
      '/': page('/', NOINDEX),
      ...each(['/de/a', '/en/a', '/en/b'], inLanguage),
    });
    expect(pathsWith('title-duplicate', await audit(folder, '--staging'))).toEqual(['/en/b']);
  });

  it('does not say that search engines may index a site with a password', async () => {
    const url = await serverOf(siteWith([]));
    const messageWith = async (...args) =>
      (await audit(url, '--staging', ...args)).findings[0].message;
    expect(await messageWith()).toMatch(/^Search engines may index/);
    expect(await messageWith('--header', 'Authorization: Basic Y2k6cHc=')).toMatch(
      /no noindex.*password/,
    );
  });
});

it('keeps the keys of the released JSON, with their meaning', async () => {
  const site = { ...siteWith(['/a', '/b']), '/a': page('/a', { title: '', body: links('/gone') }) };
  const { pages, indexable, passed, findings, notChecked } = await audit(folderOf(site));
  expect({ pages, indexable, passed, notChecked }).toEqual({
    pages: 3,
    indexable: 3,
    passed: false,
    notChecked: [],
  });
  expect(findings).toEqual(
    ['link-broken', 'title-missing'].map((rule) => ({
      rule,
      severity: 'error',
      url: `${SITE}/a`,
      message: expect.any(String),
    })),
  );
});
