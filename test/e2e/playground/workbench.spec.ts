import { Locator } from '@playwright/test';
import { expect, test } from '../inspector/local-test';
import { openStory, openWithControls, paneOf, titleOf } from './storybook';

test.slow();
test.use({ viewport: { width: 1366, height: 650 } });

const SUB_PATH = '/tools/playground/';

/** Whether the element, or a box in or around it, hides a part behind a scrollbar of its own. */
function isClipped(element: Locator) {
  return element.evaluate((start) => {
    const boxes = [...start.querySelectorAll('*')];
    for (let box: Element | null = start; box?.closest('main'); box = box.parentElement)
      boxes.push(box);
    return boxes.some(
      (box) =>
        getComputedStyle(box).overflow !== 'visible' &&
        (box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1),
    );
  });
}

test('a recipe leads with its code, whole and highlighted, beside the page that it runs', async ({
  page,
}) => {
  const frame = await openWithControls(page, 'recipes--http-resource');
  const code = frame.getByRole('tabpanel', { name: 'lamp-page.ts' });
  await expect(code).toBeInViewport({ ratio: 1 });
  expect(await isClipped(code)).toBe(false);
  await expect(frame.getByRole('link', { name: '/lamps/outage' })).toBeInViewport();

  const colourOf = (text: string) =>
    code
      .getByText(text, { exact: true })
      .last()
      .evaluate((token) => getComputedStyle(token).color);
  const colours = await Promise.all(['class', "'app-lamp-page'", '[description]'].map(colourOf));
  expect(new Set(colours).size).toBe(3);
});

test('on a phone, a long recipe comes first and is not clipped', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openStory(page, 'recipes--cms-values');
  const code = page.getByRole('tabpanel', { name: 'post-route.ts' });
  await expect(code).toContainText('export');
  await expect(code).toBeInViewport();
  expect(await isClipped(code)).toBe(false);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test('the findings are counted', async ({ page }) => {
  const frame = await openWithControls(page, 'component--mistakes');
  const findings = paneOf(frame, 'Findings');
  await expect(findings).toContainText('Did you mean description?');
  await expect(findings.getByRole('listitem')).toHaveCount(10);
  const errors = await findings.locator('li.error').count();
  await expect(findings.getByRole('heading')).toContainText(`10 findings`);
  await expect(findings.getByRole('heading')).toContainText(`${errors} errors`);
  await expect(findings.getByRole('heading')).toBeInViewport();
});

test('the story Graph is mended in the control that it names', async ({ page }) => {
  const frame = await openWithControls(page, 'devtools--graph');
  await expect(frame.getByText('1 reference is broken')).toBeVisible({ timeout: 20_000 });
  // A trial click fails where the inspector covers the text.
  const purpose = frame.getByText('Find broken references');
  const { width, height } = (await purpose.boundingBox())!;
  await purpose.click({ trial: true, position: { x: width - 40, y: height - 4 }, timeout: 5000 });

  const input = (label: string) => page.getByLabel(label, { exact: true });
  await input('Add to jsonLd.1.2').click({ timeout: 5000 });
  await input('Name of jsonLd.1.2.3').fill('name');
  await input('jsonLd.1.2.3').fill('The editor');
  await expect(frame.getByText('No reference is broken')).toBeVisible();
});

test("a recipe's link opens that page of the recipe in a new tab", async ({ page, context }) => {
  await page.goto(`${SUB_PATH}?path=/story/recipes--http-resource`);
  const opened = context.waitForEvent('page');
  await page
    .frameLocator('#storybook-preview-iframe')
    .getByRole('link', { name: '/lamps/dune' })
    .click({ button: 'middle', timeout: 20_000 });
  const tab = await opened;
  await expect(tab).toHaveURL(/\/tools\/playground\/\?path=\/story\/recipes--http-resource/);
  const frame = tab.frameLocator('#storybook-preview-iframe');
  await expect.poll(() => titleOf(frame), { timeout: 20_000 }).toBe('Dune table lamp | Afterglow');

  await tab.locator('a#recipes--product').click();
  await expect.poll(() => titleOf(frame)).toBe('Heron floor lamp | Afterglow');
});

for (const [kind, link] of [
  ['another page', 'a[href*="manual-loading-data--docs#"]'],
  ['a heading of the same page', 'h2:last-of-type a[href^="#"]'],
]) {
  test(`a link of the manual to ${kind} opens beside the sidebar in a new tab`, async ({
    page,
  }) => {
    await page.goto(`${SUB_PATH}?path=/docs/manual-devtools--docs`);
    const frame = page.frameLocator('#storybook-preview-iframe');
    const href = await frame
      .locator(link)
      .first()
      .evaluate((a: HTMLAnchorElement) => a.href);
    await page.goto(href);
    await expect(page.locator('a#welcome--docs')).toBeVisible({ timeout: 20_000 });
    await expect(frame.locator(new URL(href).hash)).toBeInViewport({ timeout: 20_000 });
    expect(new URL(page.url()).pathname).toBe(SUB_PATH);
  });
}

test('the language and direction of <html> are shown where the page sets them', async ({
  page,
}) => {
  const frame = await openWithControls(page, 'component--right-to-left');
  const html = paneOf(frame, 'HTML in the head');
  await expect(html.getByRole('listitem').first()).toHaveText('<html lang="ar" dir="rtl">');
  await page.locator('a#component--playground').click();
  await expect(html).toContainText('Heron floor lamp');
  await expect(html).not.toContainText('<html');
  await page.getByLabel('locale', { exact: true }).fill('en');
  await expect(html.getByRole('listitem').first()).toHaveText('<html lang="en">');
});
