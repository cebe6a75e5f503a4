import { openHydrated } from '../support/navigation';
import { expect, test } from '../support/test';

test('the language switcher keeps the focus, also while a lamp loads', async ({ page }) => {
  await openHydrated(page, '/lamps/dune');
  await page.getByRole('link', { name: 'Deutsch' }).press('Enter');
  await expect(page).toHaveTitle(/^Tischleuchte Dune/);
  await expect(page.getByRole('link', { name: 'English' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle(/^Dune table lamp/);
  await expect(page.getByRole('link', { name: 'Deutsch' })).toBeFocused();
});

test('a link in the page or the footer hands the focus to the top of the next page', async ({
  page,
}) => {
  await openHydrated(page, '/lamps');
  for (const name of ['Dune table lamp', 'Heron floor lamp', 'Dune table lamp', 'Delivery']) {
    await page.getByRole('link', { name }).press('Enter');
    await expect(page).toHaveTitle(new RegExp(`^${name}`));
    await expect(page.getByRole('main')).toBeFocused();
  }
});

test('removing a lamp hands the focus to its neighbour, and at last to the way back', async ({
  page,
}) => {
  await page.addInitScript(() => localStorage.setItem('cart', '["dune","heron","moon"]'));
  await openHydrated(page, '/cart');
  const remove = (name: string) => page.locator('.item', { hasText: name }).getByRole('button');
  await remove('Heron').press('Enter');
  await expect(remove('Moon')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(remove('Dune')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('link', { name: 'See all six lamps' })).toBeFocused();
});
