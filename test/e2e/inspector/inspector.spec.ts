import { readHead, readServerHead } from '../support/head';
import { openHydrated } from '../support/navigation';
import { launcherOf, openInspector, panelOf } from './inspector';
import { expect, test } from './local-test';

test('the previews show the page, and follow a navigation while the panel is open', async ({
  page,
}) => {
  const panel = await openInspector(page);
  const search = panel.locator('ngx-seo-search-preview');
  await expect(search).toContainText(await page.title());
  await expect(search).toContainText('https://shop.example › lamps › heron');
  await expect(panel.locator('ngx-seo-open-graph-preview')).toContainText('Heron floor lamp');
  await expect(panel.locator('ngx-seo-x-preview')).toContainText('From shop.example');

  await page.getByRole('link', { name: /^Cart/ }).click();
  await expect(search).toContainText('This page is noindex');
  await expect(panel).not.toContainText('Heron');
});

test("an image on the site's public origin is loaded from the running app", async ({
  page,
  baseURL,
}) => {
  const image = (await openInspector(page)).locator('ngx-seo-open-graph-preview img');
  await expect(image).toHaveAttribute('src', `${baseURL}/social/heron.jpg`);
  await expect(image).toHaveJSProperty('naturalWidth', 1200);
});

test('a page with no photo shows its drawn card', async ({ page, baseURL }) => {
  const image = (await openInspector(page, '/about')).locator('ngx-seo-open-graph-preview img');
  await expect(image).toHaveAttribute('src', new RegExp(`^${baseURL}/social/about\\.png\\?v=`));
  await expect(image).toHaveJSProperty('naturalWidth', 1200);
});

test('each tag has its source, and the values that it overrode', async ({ page }) => {
  const panel = await openInspector(page, '/about');
  await panel.getByRole('tab', { name: 'Tags' }).click();
  const row = (name: string) =>
    panel.locator('.row').filter({ has: page.getByText(name, { exact: true }) });
  await expect(row('title').locator('.source')).toHaveText('path config /about');
  await expect(row('title')).toContainText('Template of defaults');
  await expect(row('description')).toContainText('Overrode defaults');
  await expect(row('canonical').locator('.source')).toHaveText('siteUrl');
});

test("the graph shows the page's nodes with their sources, and follows a navigation", async ({
  page,
}) => {
  const panel = await openInspector(page);
  await panel.getByRole('tab', { name: 'Graph' }).click();
  const product = panel
    .locator('.node')
    .filter({ has: page.getByRole('heading', { name: /^Product/ }) });
  await expect(product.locator('.source').first()).toContainText('set by');
  await expect(panel).toContainText('No reference is broken');

  await page.getByRole('link', { name: /^Cart/ }).click();
  await expect(product).toHaveCount(0);
});

test('the keyboard alone opens it, reaches each part and closes it', async ({ page }) => {
  await openHydrated(page, '/lamps/heron');
  const panel = panelOf(page);
  const press = async (key: string, role: 'tab' | 'tabpanel' | 'button', name: string) => {
    await page.keyboard.press(key);
    await expect(page.getByRole(role, { name })).toBeFocused();
    if (role === 'tab') await expect(panel.getByRole('tabpanel', { name })).toBeVisible();
  };

  await page.locator('app-root a').last().focus();
  await press('Tab', 'button', 'SEO inspector');
  await press('Enter', 'tab', 'Previews');
  await expect(launcherOf(page)).toHaveAttribute('aria-expanded', 'true');
  await press('ArrowRight', 'tab', 'Findings');
  await press('End', 'tab', 'Graph');
  await press('ArrowRight', 'tab', 'Previews');
  await press('ArrowLeft', 'tab', 'Graph');
  await press('ArrowLeft', 'tab', 'Tags');
  await press('Tab', 'tabpanel', 'Tags');
  await press('Shift+Tab', 'tab', 'Tags');
  await press('Shift+Tab', 'button', 'Close');
  await press('Shift+Tab', 'button', 'Copy HTML');
  await press('Enter', 'button', 'Copy HTML');
  await press('Escape', 'button', 'SEO inspector');
  await expect(panel).toHaveCount(0);

  await press('Space', 'tab', 'Previews');
  await press('Shift+Tab', 'button', 'Close');
  await press('Enter', 'button', 'SEO inspector');
  await expect(panel).toHaveCount(0);
});

test('Tab goes on from each node of the graph, and Shift+Tab goes back', async ({ page }) => {
  const panel = await openInspector(page);
  await panel.getByRole('tab', { name: 'Graph' }).click();
  const links = panel.locator('.node button');
  const followLinkToLastNode = async () => {
    await panel.getByRole('button', { name: 'ImageObject' }).first().press('Enter');
    await expect(panel.locator('.node h3').last()).toBeFocused();
  };

  await followLinkToLastNode();
  await page.keyboard.press('Shift+Tab');
  await expect(links.last()).toBeFocused();

  await page.evaluate(() => document.body.insertAdjacentHTML('beforeend', '<button>Next</button>'));
  const next = page.getByRole('button', { name: 'Next' });
  await page.keyboard.press('Tab');
  await expect(next).toBeFocused();
  await followLinkToLastNode();
  await page.keyboard.press('Tab');
  await expect(next).toBeFocused();

  await panel.locator('.node h3').first().click();
  await page.keyboard.press('Shift+Tab');
  await expect(panel.getByRole('tabpanel')).toBeFocused();
  await panel.getByRole('heading', { name: 'SEO inspector' }).click();
  await page.keyboard.press('Shift+Tab');
  await expect(launcherOf(page)).toBeFocused();
});

test('it copies HTML that is in the head', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const panel = await openInspector(page);
  await panel.getByRole('button', { name: 'Copy HTML' }).click();
  await expect(panel.getByRole('status')).toHaveText('Copied');

  const { copied, live } = await page.evaluate(async () => {
    const html = await navigator.clipboard.readText();
    const elementsOf = ({ head }: Document) => [...head.children].map((tag) => tag.outerHTML);
    const copied = elementsOf(new DOMParser().parseFromString(html, 'text/html'));
    return { copied, live: elementsOf(document) };
  });
  expect(copied).toContain('<link rel="canonical" href="https://shop.example/lamps/heron">');
  expect(live).toEqual(expect.arrayContaining(copied));
});

test("it adds nothing to the head but the CDK's styles", async ({ page }) => {
  await openHydrated(page, '/lamps/heron');
  const styles = () => page.locator('head style').allTextContents();
  const before = await styles();
  await launcherOf(page).click();
  for (const name of ['Findings', 'Tags', 'Graph']) await page.getByRole('tab', { name }).click();

  expect(await readHead(page)).toEqual(await readServerHead(page, '/lamps/heron'));
  const added = (await styles()).filter((css) => !before.includes(css));
  expect(added.filter((css) => !css.includes('.cdk-'))).toEqual([]);
  expect(before.join()).not.toContain('--raised');
});

test('the server renders none of it', async ({ request }) => {
  const html = await (await request.get('/lamps/heron')).text();
  expect(html).toContain('Heron floor lamp');
  expect(html).not.toMatch(/ngx-seo-devtools|cdk-overlay/);
});
