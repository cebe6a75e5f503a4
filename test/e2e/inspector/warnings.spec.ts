import { Page } from '@playwright/test';
import { ALL, MISSING } from '../shop/pages';
import { navigate, openHydrated } from '../support/navigation';
import { launcherOf, spoilHead } from './inspector';
import { expect, test } from './local-test';

/** Longer than a settled page waits before it warns. */
const SETTLE = 500;

function recordWarnings(page: Page): string[] {
  const warnings: string[] = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  return warnings;
}

for (const path of ALL) {
  test(`${path} gives no development warning when it is loaded`, async ({ page }) => {
    const warnings = recordWarnings(page);
    await openHydrated(page, path);
    // The inspector tells of a missing page's status.
    const count = MISSING.includes(path) ? '1 finding' : 'no findings';
    await expect(launcherOf(page)).toHaveAccessibleName(`SEO inspector, ${count}`);
    await page.waitForTimeout(SETTLE);
    expect(warnings).toEqual([]);
  });
}

test('a visit to every page in turn gives none, such as of a duplicate title', async ({ page }) => {
  test.slow();
  const warnings = recordWarnings(page);
  await openHydrated(page, '/cart');
  for (const path of ALL) {
    await navigate(page, path);
    await page.waitForTimeout(SETTLE);
  }
  expect(warnings).toEqual([]);
});

test('a mistake does give one', async ({ page }) => {
  const warnings = recordWarnings(page);
  await openHydrated(page, '/');
  await spoilHead(page);
  await expect.poll(() => warnings.join()).toContain('url-relative on /:');
});
