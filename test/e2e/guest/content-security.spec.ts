import { expect, test, type Page } from '@playwright/test';
import { open, proxy, visit } from './host';

const POLICY = { 'Content-Security-Policy': "default-src 'self'" };
/** Two rows and the one gap between them. */
const GRID_HEIGHT = 90;

async function gridHeight(page: Page) {
  return (await page.locator('.grid').boundingBox())?.height;
}

test('<ngx-seo> breaks no strict policy, and takes no room in a grid', async ({ page }) => {
  const violations: string[] = [];
  await page.exposeFunction('noteViolation', (directive: string) => violations.push(directive));
  await page.addInitScript(
    `addEventListener('securitypolicyviolation', (event) => noteViolation(event.effectiveDirective))`,
  );
  await proxy(page, '/grid', (html) => html, POLICY);
  await open(page, '/grid');
  expect(await gridHeight(page), 'once hydrated').toBe(GRID_HEIGHT);

  await visit(page, '/lamps');
  await expect(page).toHaveTitle('Lamps');
  await visit(page, '/grid');
  await expect(page).toHaveTitle('Grid');
  expect(await gridHeight(page), 'when the browser made it').toBe(GRID_HEIGHT);

  // Reports come in order, so this one shows that the policy holds and that none came before.
  await page.evaluate(() => void (new Image().src = 'data:,'));
  await expect.poll(() => violations).toEqual(['img-src']);
});

test.describe('before any script has run', () => {
  test.use({ javaScriptEnabled: false });

  test('<ngx-seo> takes no room in a grid under a strict policy', async ({ page }) => {
    await proxy(page, '/grid', (html) => html, POLICY);
    await page.goto('/grid');
    await expect(page.locator('.grid > ngx-seo')).toHaveCount(1);
    expect(await gridHeight(page)).toBe(GRID_HEIGHT);
  });
});
