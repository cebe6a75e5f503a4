import { expect, test } from '@playwright/test';
import { addresses, audit, entry, open, removeSites, SITE, write } from './report-sites';

const LAMPS = Array.from({ length: 60 }, (_, n) => `/lamps/${n}`);

let report: string;

test.beforeAll(() => {
  const lamps = LAMPS.map((path) => [
    path,
    { description: `An oak lamp, at ${path}.`, image: `${SITE}/gone.png` },
  ]);
  const site = write('shop', {
    '/': {},
    ...Object.fromEntries(lamps),
    '/x': { title: 'A lamp of oak' },
    '/y': { title: 'Oak lamp shades' },
    '/z': { title: 'Oak lamp' },
    '/news': { title: 'What’s new – “ＬＥＤ”\u00a0light\u00ading…' },
  });
  report = audit(site).url;
});
test.afterAll(removeSites);

test('each page of a finding shows it, and a page with none says so plainly', async ({ page }) => {
  await open(page, report);
  await page.getByLabel('Search').fill('gone.png');
  await expect(page.getByRole('status')).toContainText('of 60');
  await page.getByLabel('Search').fill('shades');
  await expect(entry(page, '/y').locator('.badge')).toHaveText(['No findings']);
});

test('a search gives the exact title, then other titles, then the rest', async ({ page }) => {
  await open(page, report);
  await page.getByLabel('Search').fill('oak lamp');
  expect((await addresses(page).allTextContents()).slice(0, 4)).toEqual(
    ['/z', '/y', '/x', '/lamps/0'].map((path) => SITE + path),
  );
});

test('a search minds no kind of quote, dash, space or width', async ({ page }) => {
  await open(page, report);
  for (const query of ["What's new", 'new - "LED" lighting...', '  ｗｈａｔ`s\u3000new ']) {
    await page.getByLabel('Search').fill(query);
    await expect(addresses(page)).toHaveText([`${SITE}/news`]);
  }
});

test('after Back, the filters that show apply', async ({ page }) => {
  await open(page, report);
  await page.getByLabel('Severity').selectOption('No findings');
  await page.getByLabel('Search').fill('oak');
  await page.goto('about:blank');
  await page.goBack();
  await expect(page.getByLabel('Severity')).toHaveValue('none');
  await expect(page.getByLabel('Search')).toHaveValue('oak');
  await expect(addresses(page)).toHaveCount(3);
});

test('a printout has each address of a finding, even with no script', async ({ browser }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(report);
  await expect(page.getByText(`${SITE}/lamps/59`)).toBeHidden();
  await page.emulateMedia({ media: 'print' });
  const lines = (await page.locator('main').innerText()).split('\n');
  expect(lines).toEqual(expect.arrayContaining(LAMPS.map((path) => SITE + path)));
  await page.close();
});

test('a printout names the filters, and has a row for each page they give', async ({ page }) => {
  await open(page, report);
  await page.getByLabel('Severity').selectOption('Errors');
  await page.getByLabel('Search').fill('oak');
  await page.emulateMedia({ media: 'print' });

  await expect(page.getByRole('row')).toHaveCount(1 + LAMPS.length);
  await expect(page.getByRole('article')).toHaveCount(0);
  await expect(page.getByText('Search: “oak”; Severity: Errors').first()).toBeVisible();
});
