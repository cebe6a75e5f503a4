import { chromiumFlags, chromiumPath } from '../../../tools/chromium.mjs';
import { openBackgroundTab } from '../support/background-tab';
import { openHydrated } from '../support/navigation';
import { expect, test } from '../support/test';

// Only the full browser can hide a tab.
test.use({ launchOptions: { executablePath: chromiumPath(), args: chromiumFlags } });

/** Runs in the page: sets the title by a signal, a navigation and the service, and gives what each left. */
async function changeTitles(): Promise<string[]> {
  const { app, router, seo } = window.fixture;
  const titles: string[] = [];
  await app.whenStable();

  document.querySelector('button')!.click();
  await app.whenStable();
  titles.push(document.title);

  await router.navigateByUrl('/route-title');
  titles.push(document.title);

  seo.patch({ title: 'Patched' });
  return [...titles, document.title];
}

test('the title changes at once when no animation frame ever comes', async ({ page }) => {
  await page.addInitScript(() => {
    window.requestAnimationFrame = (): number => 0;
  });
  await openHydrated(page, '/a');
  expect(await page.evaluate(changeTitles)).toEqual(['Renamed', 'Route title', 'Patched']);
});

test('the title changes at once in a background tab', async ({ browser, baseURL }) => {
  const tab = await openBackgroundTab(browser, `${baseURL}/a`);
  try {
    await expect(async () => {
      expect(await tab.evaluate(() => window.fixture && document.visibilityState)).toBe('hidden');
    }).toPass({ timeout: 10_000 });
    expect(await tab.evaluate(changeTitles)).toEqual(['Renamed', 'Route title', 'Patched']);
  } finally {
    await tab.close();
  }
});
