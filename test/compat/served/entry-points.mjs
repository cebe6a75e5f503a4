import { openHydrated } from '../../e2e/support/navigation';
import { expect, test } from '../../e2e/support/test';
import { SITE_TITLE } from '../support/site.mjs';

test('core, audit, testing and the previews run in the app', async ({ page }) => {
  await openHydrated(page, '/tools');
  await expect(page.locator('output')).toHaveText('Read back: description-missing');
  await expect(page.locator('ngx-seo-search-preview')).toContainText('The other entry points.');
  await expect(page.locator('ngx-seo-open-graph-preview')).toContainText('Given tags');
  await expect(page.locator('ngx-seo-x-preview')).toContainText('Given tags');
  await expect(page.locator('ngx-seo-devtools')).toHaveCount(0);
});

test('a11y announces the title of the next page', async ({ page }) => {
  await openHydrated(page, '/');
  await page.getByRole('link', { name: 'Lamp' }).click();
  await expect(page.locator('[aria-live]')).toHaveText(`Heron | ${SITE_TITLE}`);
});
