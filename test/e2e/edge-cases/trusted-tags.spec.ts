import { note } from '../fixture/untrusted-fields';
import { openHydrated } from '../support/navigation';
import { expect, test } from '../support/test';
import { recordFixtureWrites, scriptsRun, visit } from './fixture';

const SOURCES = { data: 'route data', view: '<ngx-seo>' };

for (const [kind, source] of Object.entries(SOURCES)) {
  const path = `/trusted/${kind}/1`;

  test.describe(`trusted tags from ${source}`, () => {
    test('a script runs once on load, and again only when it re-enters', async ({ page }) => {
      const writes = await recordFixtureWrites(page);
      await openHydrated(page, path);
      expect(await scriptsRun(page)).toEqual(['counter']);
      expect(await writes()).toEqual([]);

      await visit(page, '/');
      await expect(page.locator('#counter')).toHaveCount(0);
      await visit(page, path);
      expect(await scriptsRun(page)).toEqual(['counter', 'counter']);
    });

    for (const [nextKind, nextSource] of Object.entries(SOURCES)) {
      for (const [writer, landing] of [
        ['server', path],
        ['browser', '/'],
      ]) {
        test(`a script that the ${writer} wrote does not run again when the next page's ${nextSource} keeps it`, async ({
          page,
        }) => {
          await openHydrated(page, landing);
          await visit(page, path);
          await visit(page, `/trusted/${nextKind}/2`);
          await expect(page.locator('#counter')).toHaveCount(1);
          expect(await scriptsRun(page)).toEqual(['counter']);
        });
      }
    }

    test("a script carries the nonce of the page's policy, from server and browser", async ({
      page,
    }) => {
      const response = page.waitForResponse(/\?nonce$/);
      await openHydrated(page, `${path}?nonce`);
      const [, nonce] = /'nonce-(.+?)'/.exec(
        (await response).headers()['content-security-policy'],
      )!;
      await expect(page.locator('#counter')).toHaveJSProperty('nonce', nonce);
      expect(await scriptsRun(page)).toEqual(['counter']);

      await visit(page, '/');
      await visit(page, path);
      await expect(page.locator('#counter')).toHaveJSProperty('nonce', nonce);
      expect(await scriptsRun(page)).toEqual(['counter', 'counter']);
    });

    test('a noscript stands once after hydration, has no effect, and leaves with its page', async ({
      page,
    }) => {
      await openHydrated(page, path);
      for (const [next, count] of [
        [path, 1],
        ['/', 0],
        [path, 1],
      ] as const) {
        await visit(page, next);
        await expect(page.locator('#fallback')).toHaveCount(count);
        await expect(page.locator('meta[name=scripting]')).toHaveCount(0);
        await expect(page.getByRole('heading')).toHaveCSS('color', 'rgb(0, 0, 0)');
      }
    });

    test.describe('without JavaScript', () => {
      test.use({ javaScriptEnabled: false });

      test("a noscript holds markup in the server's HTML", async ({ page }) => {
        await page.goto(path);
        await expect(page.locator('head > #fallback > meta[name=scripting]')).toHaveCount(1);
        await expect(page.getByRole('heading')).toHaveCSS('color', 'rgb(0, 128, 0)');
      });
    });
  });
}

test("the fixture's policy does refuse a script with no nonce", async ({ page, errors }) => {
  await openHydrated(page, '/?nonce');
  await page.evaluate((text) => {
    document.head.append(Object.assign(document.createElement('script'), { text }));
  }, note('bare'));
  await expect.poll(() => errors).toEqual([expect.stringContaining('Content Security Policy')]);
  expect(await scriptsRun(page)).toEqual([]);
  errors.length = 0;
});
