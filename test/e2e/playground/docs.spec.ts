import { expect, test } from '../inspector/local-test';
import { entriesOf, moveTo, openStory, paneOf } from './storybook';

test.slow();

const SUB_PATH = '/tools/playground/';

test('under a sub-path, the first page leads to the manual and to a story with its images', async ({
  page,
}) => {
  const strays: string[] = [];
  page.on('request', (request) => {
    const { protocol, pathname } = new URL(request.url());
    if (protocol === 'http:' && !pathname.startsWith(SUB_PATH)) strays.push(pathname);
  });
  const frame = page.frameLocator('#storybook-preview-iframe');

  await page.goto(SUB_PATH);
  await frame.getByRole('link', { name: 'read the manual' }).click({ timeout: 20_000 });
  await expect(frame.getByRole('img', { name: /^The inspector/ })).not.toHaveJSProperty(
    'naturalWidth',
    0,
  );
  await frame.getByRole('link', { name: 'get started' }).click();
  await expect(frame.getByRole('heading', { name: 'Get started' })).toBeVisible();

  await page.locator('a#welcome--docs').click();
  await frame.getByRole('link', { name: 'Open the playground' }).click();
  await expect(frame.locator('story-workbench img').first()).toHaveJSProperty(
    'naturalWidth',
    1200,
    { timeout: 20_000 },
  );
  await expect(paneOf(frame, 'Findings')).toContainText('No findings');
  await expect(frame.locator('link[rel=canonical]')).toHaveAttribute(
    'href',
    'https://shop.example/lamps/heron',
  );
  expect(new URL(page.url()).pathname).toBe(SUB_PATH);
  expect(strays).toEqual([]);
});

test('each docs page is dark in dark mode, and its links lead to a page and a heading', async ({
  page,
}) => {
  test.setTimeout(180_000);
  await page.emulateMedia({ colorScheme: 'dark' });
  const entries = await entriesOf(page);
  const targets = new Set(entries.map(({ id, type }) => `?path=/${type}/${id}`));
  const links = new Set<string>();

  await openStory(page, 'component--empty');
  for (const entry of entries.filter(({ type }) => type === 'docs')) {
    const { id } = entry;
    await moveTo(page, entry);
    await expect(page.locator('.sbdocs-content h1').first()).toBeVisible();
    const { background, ids, hrefs } = await page.locator('.sbdocs-wrapper').evaluate((docs) => ({
      background: getComputedStyle(docs).backgroundColor,
      ids: [...docs.querySelectorAll('[id]')].map(({ id }) => id),
      hrefs: [...docs.querySelectorAll(':is(p, li, td) a')].map(
        (a) => a.getAttribute('href') ?? '',
      ),
    }));
    expect(background, id).toMatch(/^rgb\([1-5]?\d, [1-5]?\d, [1-5]?\d\)$/);
    const here = `?path=/docs/${id}`;
    for (const anchor of ids) targets.add(`${here}#${anchor}`);
    for (const href of hrefs.filter((href) => !href.startsWith('http')))
      links.add(href.startsWith('#') ? here + href : href);
  }
  expect(links.size).toBeGreaterThan(40);
  expect([...links].filter((link) => !targets.has(link))).toEqual([]);
});

test('a docs page is light in light mode', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'light' });
  await page.goto('/iframe.html?viewMode=docs&id=welcome--docs');
  await expect(page.locator('.sbdocs-content h1').first()).toBeVisible({ timeout: 20_000 });
  await expect(page.locator('.sbdocs-wrapper')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});
