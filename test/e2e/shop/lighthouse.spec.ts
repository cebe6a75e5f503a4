import { expect, test } from '@playwright/test';
import { launch, type LaunchedChrome } from 'chrome-launcher';
import lighthouse from 'lighthouse';
import { chromiumFlags, chromiumPath } from '../../../tools/chromium.mjs';
import { INDEXABLE } from './pages';

let chrome: LaunchedChrome;

test.beforeAll(async () => {
  chrome = await launch({
    chromePath: chromiumPath(),
    chromeFlags: ['--headless', ...chromiumFlags],
  });
});
test.afterAll(() => chrome.kill());

async function seo(url: string) {
  const flags = { port: chrome.port, onlyCategories: ['seo'], disableFullPageScreenshot: true };
  const { lhr } = (await lighthouse(url, flags))!;
  const failed = Object.values(lhr.audits).filter(({ score }) => score === 0);
  return { score: lhr.categories['seo'].score, failed: failed.map(({ id }) => id) };
}

/** Lighthouse is slow, and all lamps share one template, as do all posts. The audit reads them all. */
const kindOf = (path: string) => path.replace(/(lamps|leuchten|blog|journal)\/.+/, '$1/*');
const ONE_OF_EACH_KIND = new Map(INDEXABLE.map((path) => [kindOf(path), path])).values();

for (const path of ONE_OF_EACH_KIND) {
  test(`Lighthouse gives ${path} 100 for SEO`, async ({ baseURL }) => {
    expect(await seo(baseURL + path)).toEqual({ score: 1, failed: [] });
  });
}

test('Lighthouse sees that the cart is not to be indexed', async ({ baseURL }) => {
  expect((await seo(`${baseURL}/cart`)).failed).toEqual(['is-crawlable']);
});
