import { openHydrated } from '../../e2e/support/navigation';
import { expect, test } from '../../e2e/support/test';

test('the inspector opens, and shows the page', async ({ page }) => {
  await openHydrated(page, '/about');
  await page.getByRole('button', { name: /^SEO inspector/ }).click();
  const inspector = page.getByRole('dialog', { name: 'SEO inspector' });
  await expect(inspector).toBeInViewport({ ratio: 1 });
  await inspector.getByRole('tab', { name: 'Tags' }).click();
  await expect(inspector).toContainText('https://shop.example/about');
  await page.keyboard.press('Escape');
  await expect(inspector).toBeHidden();
});

test("the inspector's button stays where it is after a click, and moves with a drag", async ({
  page,
}) => {
  await openHydrated(page, '/about');
  const button = page.getByRole('button', { name: /^SEO inspector/ });
  await button.click();
  await page.keyboard.press('Escape');
  const before = await button.boundingBox();
  const [x, y] = [before.x + before.width / 2, before.y + before.height / 2];
  await page.mouse.move(x - 60, y - 60, { steps: 20 });
  expect(await button.boundingBox()).toEqual(before);

  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 200, y - 100, { steps: 5 });
  await page.mouse.up();
  await expect.poll(async () => Math.round(before.y - (await button.boundingBox()).y)).toBe(100);
});
