import type { Page } from '@playwright/test';
import { parseHead } from '../support/head';
import { test as base, expect } from '../support/test';
import type { Setup } from './app/setup';
import { LateChunks } from './chunks';

export { expect };

interface Fixtures {
  /** Set by the project: every test runs with and without zone.js. */
  zone: boolean;
  chunks: LateChunks;
  /** Picks the app that answers from now on, `readServerHead` included. */
  choose(setup?: Partial<Setup>): Promise<void>;
  /** Loads a URL in the app of a set-up, and waits until that has started, but not until it is stable. */
  open(url: string, setup?: Partial<Setup>): Promise<void>;
}

export const test = base.extend<Fixtures>({
  zone: [false, { option: true }],
  chunks: async ({ page }, use) => use(await LateChunks.watch(page)),
  choose: async ({ context, zone, baseURL }, use) => {
    await use(async (setup) => {
      const value = encodeURIComponent(JSON.stringify({ ...setup, zone }));
      await context.addCookies([{ name: 'setup', value, url: baseURL }]);
    });
  },
  open: async ({ page, zone, choose }, use) => {
    await use(async (url, setup) => {
      await choose(setup);
      // The `load` event can wait for a chunk that is held back.
      await page.goto(url, { waitUntil: 'domcontentloaded' });
      await expect.poll(() => page.evaluate(() => !!window.lazy), { intervals: [20] }).toBe(true);
      expect(await page.evaluate(() => 'Zone' in window), 'zone.js is loaded').toBe(zone);
    });
    // A test that expects an error takes it first.
    expect(await takeHandledErrors(page), 'errors told to ErrorHandler').toEqual([]);
  },
});

/** What `ErrorHandler` was told since the last call. */
export function takeHandledErrors(page: Page) {
  return page.evaluate(() => window.lazy?.handled.splice(0) ?? []);
}

/** Navigates, and waits until the page with this heading shows, but not until the app is stable. */
export async function visit(page: Page, url: string, heading: string) {
  expect(await page.evaluate((url) => window.lazy.navigate(url), url)).toBe(true);
  await expect(page.getByRole('heading')).toHaveText(heading);
}

export function whenStable(page: Page) {
  return page.evaluate(() => window.lazy.app.whenStable());
}

/** The head at the very moment when `whenStable()` resolves. */
export async function headWhenStable(page: Page) {
  const html = await page.evaluate(async () => {
    await window.lazy.app.whenStable();
    return document.documentElement.outerHTML;
  });
  return parseHead(page, html);
}

export function countTags(page: Page) {
  return page.evaluate(() => window.lazy.seo.tags().length);
}

/** Waits until the engine has started, and the app has nothing left to do. */
export async function engineStarted(page: Page) {
  await expect.poll(() => countTags(page), 'the length of tags()').toBeGreaterThan(0);
  await whenStable(page);
}

/** From here on, time passes only by `page.clock.runFor`. Call it before the page loads. */
export async function stopClock(page: Page) {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
}
