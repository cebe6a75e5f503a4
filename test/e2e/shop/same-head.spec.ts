import { readHead, readServerHead, valuesOf } from '../support/head';
import { recordHeadWrites } from '../support/head-writes';
import { navigate, openHydrated } from '../support/navigation';
import { expect, test } from '../support/test';
import { ALL } from './pages';

/** The page with the most tags leaves the most behind, so the others are reached from it. */
const POST = '/blog/warm-light';

for (const path of ALL) {
  test(`${path} has one head without JavaScript, after hydration and after navigation`, async ({
    page,
  }) => {
    const served = await readServerHead(page, path);
    expect(valuesOf(served, 'og:title')).toHaveLength(1);

    await test.step('hydration keeps it, and writes nothing', async () => {
      const writes = await recordHeadWrites(page);
      await openHydrated(page, path);
      expect(await readHead(page)).toEqual(served);
      expect(await writes()).toEqual([]);
    });

    await test.step('navigation from another page builds it', async () => {
      await openHydrated(page, path === POST ? '/cart' : POST);
      await navigate(page, path);
      await expect.poll(() => readHead(page)).toEqual(served);
    });
  });
}

test('one visit to every page in turn leaves no tag behind', async ({ page }) => {
  test.slow();
  await openHydrated(page, '/no/such/page');
  for (const path of ALL) {
    await navigate(page, path);
    const served = await readServerHead(page, path);
    await expect.poll(() => readHead(page), { message: path }).toEqual(served);
  }
});

test('going back twice, then forward, shows the head of each page', async ({ page }) => {
  const [blog, post, cart] = [
    await readServerHead(page, '/blog'),
    await readServerHead(page, POST),
    await readServerHead(page, '/cart'),
  ];
  await openHydrated(page, '/blog');
  const started = await page.evaluate(() => performance.timeOrigin);

  await page.getByRole('link', { name: 'How warm should' }).click();
  await expect.poll(() => readHead(page)).toEqual(post);
  await page.getByRole('link', { name: 'Cart' }).click();
  await expect.poll(() => readHead(page)).toEqual(cart);
  await page.goBack();
  await expect.poll(() => readHead(page)).toEqual(post);
  await page.goBack();
  await expect.poll(() => readHead(page)).toEqual(blog);
  await page.goForward();
  await expect.poll(() => readHead(page)).toEqual(post);

  expect(await page.evaluate(() => performance.timeOrigin), 'the page never reloaded').toBe(
    started,
  );
});
