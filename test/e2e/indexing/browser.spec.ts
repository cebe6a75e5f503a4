import { expect } from '@playwright/test';
import { test } from './site';

const TEXTS = {
  '/care': 'linseed oil',
  '/stores': 'Kraanlei 12',
  '/offers': 'a third less',
};

for (const release of ['faulty', 'cured'] as const) {
  const isCured = release === 'cured';

  test(`the ${release} release shows its content to a visitor, ${isCured ? 'and' : 'but not'} to a crawler`, async ({
    serve,
    page,
  }) => {
    const site = await serve(release);
    for (const [path, text] of Object.entries(TEXTS)) {
      const response = await page.goto(site + path);
      expect((await response!.text()).includes(text), `in the HTML of ${path}`).toBe(isCured);
      await expect(page.locator('app-root')).toContainText(text);
    }
  });
}
