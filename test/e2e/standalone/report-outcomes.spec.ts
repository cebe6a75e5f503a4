import { expect, test } from '@playwright/test';
import { join } from 'node:path';
import { addresses, audit, entry, open, removeSites, SITE, write } from './report-sites';

const MERGED = ['/old/a', '/old/b', '/old/c'];
const KEPT = { '/': {}, '/same': {}, '/card': {}, '/blocked': {} };
const PAGES_BY_OUTCOME = {
  lost: ['/lost'],
  hidden: ['/blocked'],
  moved: [...MERGED, '/old/d'],
  removed: ['/sold'],
  changed: ['/card'],
  // A hint about the page that moved there puts /same first.
  same: ['/same', '/'],
  new: ['/fresh'],
};

let report: string;
let lists: string;

test.beforeAll(() => {
  const left = [...MERGED, '/old/d', '/lost', '/sold'].map((path) => [path, {}]);
  const earlier = write('earlier', { ...KEPT, ...Object.fromEntries(left) });
  const card = { head: '<meta name="twitter:card" content="summary">' };
  const now = write(
    'now',
    { ...KEPT, '/card': card, '/merged': {}, '/fresh': {} },
    {
      'robots.txt': 'User-agent: *\nDisallow: /blocked',
      _redirects: [...MERGED.map((path) => `${path} /merged 301`), '/old/d /same 301'].join('\n'),
    },
  );
  lists = write(
    'lists',
    { '/': {} },
    { 'gone.txt': '/sold', 'urls.txt': `${SITE}/\n${SITE}/lost` },
  );
  report = audit(now, '--baseline', earlier, '--gone', join(lists, 'gone.txt')).url;
});
test.afterAll(removeSites);

test('each outcome has a total, and its filter gives as many pages', async ({ page }) => {
  await open(page, report);
  for (const [outcome, paths] of Object.entries(PAGES_BY_OUTCOME)) {
    const total = page.locator('.outcomes li', {
      has: page.locator(`[data-filter="outcome=${outcome}"]`),
    });
    await expect(total).toContainText(`${paths.length} page`);
    await total.getByRole('button').click();
    await expect(addresses(page)).toHaveText(paths.map((path) => SITE + path));
    await expect(page.locator('#outcome :checked')).toContainText(`(${paths.length})`);
  }
});

test('each page says what happened to it', async ({ page }) => {
  await open(page, report);
  for (const [path, words] of Object.entries({
    '/same': 'The same',
    '/card': 'What changed: kind of card on X',
    '/old/b': `Now it redirects to ${SITE}/merged`,
    '/merged': `Moved here from ${MERGED.map((one) => SITE + one).join(', ')}`,
    '/sold': 'Removed on purpose',
    '/fresh': 'New',
    '/lost': 'Lost',
  }))
    await expect(entry(page, path)).toContainText(words);
  await expect(page.locator('main')).not.toContainText('--gone');
});

test('a page that robots.txt blocks is not drawn as listed', async ({ page }) => {
  await open(page, report);
  await expect(entry(page, '/blocked')).toContainText('Not listed in search');
  const now = entry(page, '/blocked').locator('.search-result').last();
  await expect(now).toContainText('robots.txt');
  await expect(now.locator('.title')).toHaveCount(0);
});

test('with a list of URLs as the baseline, no page has a "Before"', async ({ page }) => {
  await open(page, audit(lists, '--baseline', join(lists, 'urls.txt')).url);
  await expect(entry(page, '/lost')).toContainText('Lost');
  await expect(entry(page, '/').locator('.search-result')).toHaveCount(1);
  await expect(page.getByRole('heading', { name: 'Before' })).toHaveCount(0);
});

test('the noindex of a staging site is no change', async ({ page }) => {
  const staging = write('staging', { '/': { head: '<meta name="robots" content="noindex">' } });
  await open(page, audit(staging, '--staging', '--baseline', lists).url);
  await expect(entry(page, '/').locator('.badge')).toHaveText([
    'No findings',
    'Hidden on the test site',
    'The same',
  ]);
});
