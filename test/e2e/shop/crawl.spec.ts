import { expect, test } from '@playwright/test';
import { readHead, valuesOf } from '../support/head';
import { CARTS, INDEXABLE, SITE } from './pages';

test.use({ javaScriptEnabled: false });

test('links lead a crawler to every page, and none is broken', async ({ page, request }) => {
  test.slow();
  const found = new Set(['/']);
  const files = new Set<string>();
  for (const path of found) {
    expect((await page.goto(path))?.status(), path).toBe(200);
    const [links, assets] = await page.evaluate(() => [
      [...document.links].map(({ href }) => href),
      [...document.querySelectorAll<HTMLImageElement & HTMLLinkElement>('img, link[rel=icon]')].map(
        ({ src, href }) => src ?? href,
      ),
    ]);
    links.forEach((url) => found.add(new URL(url).pathname));
    assets.forEach((url) => files.add(new URL(url).pathname));
    await expect(page.locator('img:not([alt]), img[alt=""]'), path).toHaveCount(0);
  }

  expect([...found].sort()).toEqual([...INDEXABLE, ...CARTS].sort());
  for (const file of files) expect((await request.get(file)).status(), file).toBe(200);
});

test('every indexable page has its own title, description and canonical', async ({ page }) => {
  const texts = new Set<string>();
  for (const path of INDEXABLE) {
    await page.goto(path);
    const head = await readHead(page);
    expect.soft(valuesOf(head, 'title'), path).toEqual([expect.stringMatching(/^.{30,60}$/)]);
    expect
      .soft(valuesOf(head, 'description'), path)
      .toEqual([expect.stringMatching(/^.{70,155}$/)]);
    expect.soft(valuesOf(head, 'canonical'), path).toEqual([SITE + path]);
    expect.soft(valuesOf(head, 'robots'), path).toEqual([]);
    texts.add(valuesOf(head, 'title')[0]).add(valuesOf(head, 'description')[0]);
  }
  expect(texts.size).toBe(INDEXABLE.length * 2);
});
