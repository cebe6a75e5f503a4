import { expect, test } from '@playwright/test';
import axe from 'axe-core';
import { readFileSync, statSync } from 'node:fs';
import { addresses, audit, entry, open, removeSites, SITE, write, type Site } from './report-sites';

const MARKUP = '</script><!--<script><img src=x onerror=alert(1)> & $& "';

const SHOP: Site = {
  '/': { title: 'Lamp shop' },
  '/ar': { lang: 'ar', title: 'مصباح من خشب البلوط', description: 'ضوء دافئ لغرفة المعيشة.' },
  '/de': { lang: 'de', title: 'Stehleuchte für Leser', description: '' },
  '/hidden': { head: '<meta name="robots" content="noindex">' },
  '/markup': { title: MARKUP, lang: MARKUP, image: 'javascript:alert(1)' },
  '/no-picture': { image: `${SITE}/gone.png` },
  '/untitled': { title: '' },
};

let shop: { url: string; findings: { rule: string }[] };

test.beforeAll(() => {
  const earlier = write('earlier', {
    ...SHOP,
    '/de': { lang: 'de', title: 'Leseleuchte' },
    '/sold': { title: 'Ash lamp' },
  });
  shop = audit(write('shop', SHOP), '--baseline', earlier);
});
test.afterAll(removeSites);

test('axe finds nothing in light and dark, and nothing overflows a phone', async ({ page }) => {
  await open(page, shop.url);
  await page.evaluate(axe.source);
  for (const summary of await page.locator('summary').all()) await summary.click();
  for (const [colorScheme, width] of [
    ['light', 1280],
    ['dark', 320],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    const { violations, passes } = await page.evaluate(() => axe.run());
    expect(violations).toEqual([]);
    expect(passes.map(({ id }) => id)).toContain('color-contrast');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
});

test('with no script, it has the verdict and each rule of the JSON', async ({ browser }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(shop.url);
  await expect(page.getByRole('heading', { name: 'The site did not pass' })).toBeVisible();
  const rules = await page.locator('.rule .heading code').allTextContents();
  expect(new Set(rules)).toEqual(new Set(shop.findings.map(({ rule }) => rule)));
  await expect(page.getByText('open this file in a web browser')).toBeVisible();
  await expect(page.getByRole('search')).toBeHidden();
  await page.close();
});

test("a page's text stays text, and only social images are fetched", async ({ page }) => {
  const { requests, faults } = await open(page, shop.url);
  for (const article of await page.getByRole('article').all())
    await article.scrollIntoViewIfNeeded();

  await expect(entry(page, '/markup').locator('.title')).toHaveText([MARKUP, MARKUP]);
  await expect(entry(page, '/markup').locator('img')).toHaveCount(0);
  await expect(entry(page, '/no-picture')).toContainText('The image did not load');
  await expect(entry(page, '/').locator('.blank')).toHaveCount(0);
  await expect(entry(page, '/ar').locator('.search-result .card')).toHaveCSS('direction', 'rtl');
  expect(new Set(requests.map(({ url }) => url))).toEqual(
    new Set([`${SITE}/card.png`, `${SITE}/gone.png`]),
  );
  expect(requests.filter(({ referrer }) => referrer)).toEqual([]);
  expect(faults).toEqual([]);
});

test('a reader searches, and filters by severity, rule and language', async ({ page }) => {
  await open(page, shop.url);
  const expectPages = async (...paths: string[]) => {
    await expect(addresses(page)).toHaveText(paths.map((path) => SITE + path));
    await page.getByRole('button', { name: 'Clear the filters' }).click();
  };
  await page.getByLabel('Search').fill('LESER fur');
  await expectPages('/de');
  await page.getByLabel('Severity').selectOption('No findings');
  await expectPages('/', '/ar', '/hidden');
  await page.getByLabel('Rule').selectOption('No title');
  await expectPages('/untitled');
  await page.getByLabel('Language').selectOption('Arabic (ar)');
  await expectPages('/ar');
  await page.getByLabel('Search').fill('no such words');
  await expect(page.getByRole('status')).toHaveText('No page matches.');
});

test('the keyboard leads from a finding to its pages', async ({ page }) => {
  await open(page, shop.url);
  await page.locator('.rule', { hasText: 'title-missing' }).getByRole('button').focus();
  await page.keyboard.press('Enter');
  await expect(addresses(page)).toHaveText([`${SITE}/untitled`]);
  await page.keyboard.press('Tab');
  await expect(page.getByLabel('Search')).toBeFocused();
});

test('with a baseline, it shows a page before and after, and the lost pages', async ({ page }) => {
  await open(page, shop.url);
  await page.getByLabel('What happened').selectOption('changed');
  await expect(page.locator('.search-result .title')).toHaveText([
    'Leseleuchte',
    'Stehleuchte für Leser',
  ]);
  await page.getByLabel('What happened').selectOption('lost');
  await expect(addresses(page)).toHaveText([`${SITE}/sold`]);
  await expect(entry(page, '/sold')).toContainText('A page is gone');
  await expect(page.locator('.search-result .title')).toHaveText(['Ash lamp']);
});

test('a large report is compressed, and each of its pages can be reached', async ({ page }) => {
  const description = 'Warm light. '.repeat(3000);
  const paths = ['/', ...Array.from({ length: 59 }, (_, n) => `/lamps/${n}`)];
  const site = write('large', Object.fromEntries(paths.map((path) => [path, { description }])));
  await open(page, audit(site).url);
  expect(statSync(`${site}.html`).size).toBeLessThan((paths.length * description.length) / 2);
  expect(readFileSync(`${site}.html`, 'utf8')).toContain('application/gzip');

  const more = page.getByRole('button', { name: 'Show more pages' });
  await more.click();
  await expect(page.getByRole('article').nth(25)).toBeFocused();
  await more.click();
  await expect(more).toBeHidden();
  await page.getByLabel('Rule').selectOption('Long description');
  await expect(page.getByRole('status')).toHaveText('Showing 25 of 60 pages');
});
