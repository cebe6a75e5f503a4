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
