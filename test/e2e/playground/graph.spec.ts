import { Locator, Page } from '@playwright/test';
import axe from 'axe-core';
import { expect, test } from '../inspector/local-test';
import { openStory } from './storybook';

test.slow();

async function openGraph(page: Page): Promise<Locator> {
  await openStory(page, 'devtools--graph');
  const view = page.getByRole('tabpanel', { name: /^Graph\s+1\s+broken/ });
  await expect(view).toBeVisible({ timeout: 20_000 });
  return view;
}

test('the graph marks the reference that leads nowhere, and not one to another site', async ({
  page,
}) => {
  const view = await openGraph(page);
  await expect(view.locator('.link', { hasText: 'Broken' })).toHaveText([/author.*#mara/]);
  await expect(view.locator('.link', { hasText: 'lexicon.example' })).toContainText('another site');
  await expect(view.locator('.node', { hasText: '#mara' })).toContainText('set by <ngx-seo>');
});

test('the keyboard follows a link to its node', async ({ page }) => {
  const view = await openGraph(page);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await expect(view.getByRole('button', { name: 'ImageObject' }).first()).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(view.getByRole('heading', { name: 'ImageObject' })).toBeFocused();
  await expect(view.getByRole('heading', { name: 'ImageObject' })).toBeInViewport();
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds no violation in a broken graph in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    const view = await openGraph(page);
    await view.getByText('Broken:').scrollIntoViewIfNeeded();
    await page.addScriptTag({ content: axe.source });
    expect((await page.evaluate(() => axe.run('ngx-seo-devtools'))).violations).toEqual([]);
  });
}
