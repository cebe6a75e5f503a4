import { expect, test, type Page } from '@playwright/test';
import axe from 'axe-core';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const SITE = 'https://shop.example';
const MARKUP = '</script><!--<script><img src=x onerror=alert(1)> & $& "';
const PIXEL = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';

type Site = Record<
  string,
  Partial<Record<'lang' | 'title' | 'description' | 'image' | 'head', string>>
>;

const SHOP: Site = {
  '/': { title: 'Lamp shop' },
  '/ar': { lang: 'ar', title: 'مصباح من خشب البلوط', description: 'ضوء دافئ لغرفة المعيشة.' },
  '/de': { lang: 'de', title: 'Stehleuchte für Leser', description: '' },
  '/hidden': { head: '<meta name="robots" content="noindex">' },
  '/markup': { title: MARKUP, lang: MARKUP, image: 'javascript:alert(1)' },
  '/no-picture': { image: `${SITE}/gone.png` },
  '/untitled': { title: '' },
};

let folder: string;
let shop: { url: string; findings: { rule: string }[] };

function write(name: string, site: Site) {
  const text = (value: string) => value.replace(/[&<"]/g, (one) => `&#${one.charCodeAt(0)};`);
  const links = Object.keys(site).map((path) => `<a href="${path}">Link</a>`);
  for (const [path, page] of Object.entries(site)) {
    const {
      lang = 'en',
      title = `Page ${path}`,
      description = `About ${path}.`,
      image = `${SITE}/card.png`,
      head = '',
    } = page;
    mkdirSync(join(folder, name, path), { recursive: true });
    writeFileSync(
      join(folder, name, path, 'index.html'),
      `<!doctype html><html lang="${text(lang)}"><head><meta charset="utf-8">
      <title>${text(title)}</title><meta name="description" content="${text(description)}">
      <link rel="canonical" href="${SITE}${path}"><meta property="og:image" content="${image}">${head}
      </head><body><p>The text of the page ${path}, in full.</p>${path === '/' ? links.join('') : ''}</body></html>`,
    );
  }
  writeFileSync(join(folder, name, 'card.png'), '');
  return join(folder, name);
}

function audit(site: string, ...args: string[]) {
  const file = `${site}.html`;
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['dist/cli.mjs', 'audit', site, '--json', '--html', file, ...args],
    { encoding: 'utf8', maxBuffer: Infinity },
  );
  expect(stdout, stderr).not.toBe('');
  return { url: pathToFileURL(file).href, findings: JSON.parse(stdout).findings };
}

/** Opens a report with no network. Gives what it asked for, and what went wrong in it. */
async function open(page: Page, url = shop.url) {
  const requests: { url: string; referrer: string | undefined }[] = [];
  const faults: string[] = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on('console', (line) => /Content.Security/.test(line.text()) && faults.push(line.text()));
  await page.route(/^https?:/, (route) => {
    const url = route.request().url();
    requests.push({ url, referrer: route.request().headers()['referer'] });
    return url.endsWith('/card.png')
      ? route.fulfill({ contentType: 'image/svg+xml', body: PIXEL })
      : route.abort();
  });
  await page.goto(url);
  await expect(page.getByRole('status')).toContainText('Showing');
  return { requests, faults };
}

const addresses = (page: Page) => page.getByRole('article').getByRole('heading', { level: 3 });
const entry = (page: Page, path: string) =>
  page
    .getByRole('article')
    .filter({ has: page.getByRole('link', { name: SITE + path, exact: true }) });

test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'ngx-seo-head-'));
  const earlier = write('earlier', {
    ...SHOP,
    '/de': { lang: 'de', title: 'Leseleuchte' },
    '/sold': { title: 'Ash lamp' },
  });
  shop = audit(write('shop', SHOP), '--baseline', earlier);
});
test.afterAll(() => rmSync(folder, { recursive: true }));

test('axe finds nothing in light and dark, and nothing overflows a phone', async ({ page }) => {
  await open(page);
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
  const { requests, faults } = await open(page);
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
  await open(page);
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
  await open(page);
  await page.locator('.rule', { hasText: 'title-missing' }).locator('summary').focus();
  for (const key of ['Enter', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(addresses(page)).toHaveText([`${SITE}/untitled`]);
  await page.keyboard.press('Tab');
  await expect(page.getByLabel('Search')).toBeFocused();
});

test('with a baseline, it shows a page before and after, and the lost pages', async ({ page }) => {
  await open(page);
  await page.getByLabel('Changes').selectOption('Changed');
  await expect(page.locator('.search-result .title')).toHaveText([
    'Leseleuchte',
    'Stehleuchte für Leser',
  ]);
  await page.getByLabel('Changes').selectOption('Lost');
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
  await expect(page.getByRole('status')).toHaveText('Showing 25 of 60');
});
