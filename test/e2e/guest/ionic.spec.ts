import type { Page } from '@playwright/test';
import { expect, test } from '../support/test';
import { recordTitles } from '../support/titles';
import { choose, holdBack, open, readTags, settle, SITE } from './host';

const API = { '/api/lamps/1': 'Heron', '/api/lamps/2': 'Moon', '/api/orders': 'Two orders' };

test.beforeEach(async ({ page, context }) => {
  await choose(page, { host: 'ionic', render: 'browser' });
  for (const [url, name] of Object.entries(API)) {
    await context.route(url, (route) => route.fulfill({ json: { name } }));
  }
});

const follow = (page: Page, name: string) => page.getByRole('link', { name }).click();
const openTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();
const goBack = (page: Page) => page.getByRole('button', { name: 'back' }).click();

/** Waits until Ionic's transition has ended, and one page is left in view. */
async function shown(page: Page, heading: string) {
  await expect(page.getByRole('heading')).toHaveText([heading]);
}

const freshHeads = new Map<string, unknown>();

/** The head of a path in a new tab. Each is loaded once, as Ionic is slow to start. */
async function freshTags(page: Page, title: string, path: string) {
  if (!freshHeads.has(path)) {
    const fresh = await page.context().newPage();
    await open(fresh, path);
    await expect(fresh).toHaveTitle(title);
    freshHeads.set(path, await readTags(fresh));
    await fresh.close();
  }
  return freshHeads.get(path);
}

async function expectOwnHead(page: Page, heading: string, path: string) {
  await shown(page, heading);
  await expect(page).toHaveURL(path);
  await expect(page).toHaveTitle(heading);
  const tags = await readTags(page);
  expect(tags, `the head of ${path}`).toEqual(await freshTags(page, heading, path));
  return tags;
}

test('each page of a stack has its own head, on the way in and out', async ({ page }) => {
  await open(page, '/tabs/lamps');
  await follow(page, 'First lamp');
  await expectOwnHead(page, 'Heron', '/tabs/lamps/1');
  await follow(page, 'Next lamp');
  const moon = await expectOwnHead(page, 'Moon', '/tabs/lamps/2');
  expect(moon['canonical']).toBe(`${SITE}/tabs/lamps/2`);
  await expect(page.locator('ngx-seo'), 'the left pages are kept').toHaveCount(3);

  await page.goBack();
  await expectOwnHead(page, 'Heron', '/tabs/lamps/1');
  await goBack(page);
  const list = await expectOwnHead(page, 'Lamps', '/tabs/lamps');
  expect(list['description']).toBe('All our lamps');
});

test('each tab has its own head, when it is opened and when it is returned to', async ({
  page,
}) => {
  await open(page, '/tabs/lamps/1');
  for (let round = 0; round < 2; round++) {
    await openTab(page, 'Orders');
    const orders = await expectOwnHead(page, 'Two orders', '/tabs/orders');
    expect(orders['robots']).toBe('noindex');
    await openTab(page, 'About');
    const about = await expectOwnHead(page, 'About', '/tabs/about');
    expect(about['description']).toBe('Who we are');
    await openTab(page, 'Lamps');
    await expectOwnHead(page, 'Heron', '/tabs/lamps/1');
  }
  await expect(page.locator('h1'), 'each page was made once, and kept').toHaveCount(3);
});

test('a page with appSeo covers the tabs, which speak again when it is left', async ({ page }) => {
  await open(page, '/tabs/lamps');
  await follow(page, 'Terms');
  const terms = await expectOwnHead(page, 'Terms', '/terms');
  expect(terms['robots']).toBe('noarchive');

  await goBack(page);
  await expectOwnHead(page, 'Lamps', '/tabs/lamps');
  await follow(page, 'First lamp');
  await expectOwnHead(page, 'Heron', '/tabs/lamps/1');
});

for (const { source, api, path, tab, heading } of [
  {
    source: '<ngx-seo>',
    api: '/api/lamps/1',
    path: '/tabs/lamps/1',
    tab: 'Lamps',
    heading: 'Heron',
  },
  {
    source: 'injectSeo()',
    api: '/api/orders',
    path: '/tabs/orders',
    tab: 'Orders',
    heading: 'Two orders',
  },
]) {
  test(`the late data of a kept page's ${source} waits until it is shown again`, async ({
    page,
  }) => {
    const release = await holdBack(page, api);
    await page.goto(path);
    await shown(page, 'Loading');
    await openTab(page, 'About');
    const about = await expectOwnHead(page, 'About', '/tabs/about');

    const titles = await recordTitles(page);
    await release();
    expect(await readTags(page)).toEqual(about);
    expect(await titles()).toEqual(['About']);

    await openTab(page, tab);
    await settle(page);
    await expectOwnHead(page, heading, path);
  });
}
