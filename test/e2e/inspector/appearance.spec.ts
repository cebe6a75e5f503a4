import type { Locator } from '@playwright/test';
import axe from 'axe-core';
import { launcherOf, openInspector, spoilHead } from './inspector';
import { expect, test } from './local-test';

const TABS = ['Previews', 'Findings', 'Tags', 'Graph'];

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds no violation in the ${colorScheme} theme`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    const panel = await openInspector(page, '/');
    await page.addScriptTag({ content: axe.source });
    const checkTabs = async () => {
      for (const name of TABS) {
        await panel.getByRole('tab', { name }).click();
        await expect(panel.getByRole('tabpanel', { name })).toBeVisible();
        const { violations, passes } = await page.evaluate(() => axe.run('ngx-seo-devtools'));
        expect(violations, name).toEqual([]);
        expect(passes.map(({ id }) => id)).toContain('color-contrast');
      }
    };

    await checkTabs();
    await spoilHead(page);
    await expect(launcherOf(page)).toHaveAccessibleName('SEO inspector, 3 findings');
    await checkTabs();
  });
}

test('the findings are listed with the gravest first', async ({ page }) => {
  const panel = await openInspector(page, '/');
  await panel.getByRole('tab', { name: 'Findings' }).click();
  await expect(panel).toContainText('No findings');
  await spoilHead(page);
  await expect(panel.getByRole('listitem')).toContainText([
    /error\s*url-relative\s*set by other code/,
    /warning\s*canonical-conflict/,
    /hint\s*description-length/,
  ]);
});

test("the app's CSS and direction do not reach it", async ({ page }) => {
  const panel = await openInspector(page);
  await expect(panel.locator('img').last()).toHaveJSProperty('naturalWidth', 1200);
  const measure = () =>
    page
      .locator('ngx-seo-devtools :is(button, p, h2, img, [role=dialog])')
      .evaluateAll((elements) =>
        elements.map((element) => {
          const { color, font, direction, letterSpacing, textTransform } =
            getComputedStyle(element);
          const box = JSON.stringify(element.getBoundingClientRect());
          return { color, font, direction, letterSpacing, textTransform, box };
        }),
      );
  const before = await measure();
  expect(before.length).toBeGreaterThan(15);

  await page.evaluate(() => (document.documentElement.dir = 'rtl'));
  await page.addStyleTag({
    content: `
      html { font-size: 40px; --text: red; }
      * { color: red !important; font-family: serif !important; letter-spacing: 3px !important; }
      body * { text-transform: uppercase !important; padding: 9px !important; transform: scale(0.9) !important; }
      .cdk-overlay-pane, button, p { display: none !important; }`,
  });
  expect(await measure()).toEqual(before);
});

test("it fits a phone's screen", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 568 });
  const panel = await openInspector(page);
  await expect(panel).toBeInViewport({ ratio: 1 });
  for (const name of TABS) {
    await panel.getByRole('tab', { name }).click();
    const view = panel.getByRole('tabpanel', { name });
    expect(await view.evaluate((box) => box.scrollWidth - box.clientWidth), name).toBe(0);
  }
});

test("its title stays whole and clear of the Copy button on a phone's screen", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 568 });
  const panel = await openInspector(page);
  const title = panel.getByRole('heading', { name: 'SEO inspector' });
  const button = panel.getByRole('button', { name: 'Copy HTML' });
  const status = panel.locator('ngx-seo-copy-button').getByRole('status');
  const expectTitleBefore = async (neighbour: Locator) => {
    const { x, width } = (await title.boundingBox())!;
    expect(x + width).toBeLessThan((await neighbour.boundingBox())!.x);
    expect(await title.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  };

  await expectTitleBefore(button);
  await button.click();
  await expect(status).toHaveText('Copied');
  await expectTitleBefore(status);
  await page.evaluate(() => (document.execCommand = () => false));
  await button.click();
  await expect(status).toHaveText('Not copied');
  await expectTitleBefore(status);
});
