import { FIELDS } from '../../../core/read/field-table';
import { expect, test } from '../inspector/local-test';
import { openGroups, openStory, openWithControls, paneOf, titleOf } from './storybook';

const PLAYGROUND = 'component--playground';

test.slow();

test('there is an explained control for every input of <ngx-seo>', async ({ page }) => {
  await openWithControls(page, PLAYGROUND);
  for (const name of [...Object.keys(FIELDS), 'data', 'important']) {
    await expect(page.locator(`[aria-label='${name} control'] > p`).first(), name).toHaveText(/\w/);
  }
});

test('changing a control changes the head, the previews, the HTML and the findings', async ({
  page,
}) => {
  const frame = await openWithControls(page, PLAYGROUND);
  const control = (name: string) => page.locator(`textarea[name=${name}]`);

  await control('title').fill('Moon <b>pendant</b>');
  await expect.poll(() => titleOf(frame)).toBe('Moon <b>pendant</b> | Afterglow');
  for (const preview of ['search', 'open-graph', 'x']) {
    await expect(frame.locator(`ngx-seo-${preview}-preview`)).toContainText('Moon <b>pendant</b>');
  }
  await expect(paneOf(frame, 'HTML in the head')).toContainText('<title>Moon &lt;b&gt;pendant');

  await control('description').fill('');
  await expect(frame.locator('head [name=description]')).toHaveCount(0);
  await expect(paneOf(frame, 'Findings')).toContainText('description-missing');
});

test('a broken image says so, until a control mends it', async ({ page }) => {
  const frame = await openWithControls(page, 'component--broken-image');
  const card = frame.locator('ngx-seo-open-graph-preview');
  await expect(card).toContainText('The image did not load');
  await expect(paneOf(frame, 'Findings')).toContainText('missing.jpg');
  await page.locator('textarea[name=image]').fill('/social/dune.jpg');
  await expect(card.locator('img')).toHaveJSProperty('naturalWidth', 1200);
});

test('a refused value is explained, until a control mends it', async ({ page }) => {
  const frame = await openWithControls(page, PLAYGROUND);
  await page.locator('textarea[name=titleTemplate]').fill('Afterglow');
  await expect(paneOf(frame, 'Findings')).toContainText('titleTemplate');
  await page.locator('textarea[name=titleTemplate]').fill('%s!');
  await expect(paneOf(frame, 'Findings')).toContainText('No findings');
});

test('the HTML is read from the real head', async ({ page }) => {
  await openStory(page, PLAYGROUND);
  const html = '<meta name="added" content="by other code">';
  await page.evaluate((tag) => document.head.insertAdjacentHTML('beforeend', tag), html);
  await expect(paneOf(page, 'HTML in the head')).toContainText(html);
});

test('each form of a field is set without JSON, and its tags go when it is cleared', async ({
  page,
}) => {
  const frame = await openWithControls(page, PLAYGROUND);
  const input = (label: string) => page.getByLabel(label, { exact: true });
  const html = paneOf(frame, 'HTML in the head');
  await openGroups(page);

  await input('status').fill('404');
  await expect(html).toContainText('noindex');
  await input('status').fill('');
  await expect(html).not.toContainText('noindex');

  await input('Form of description').selectOption('false');
  await expect(html).not.toContainText('name="description"');
  await input('Form of robots').selectOption('Object');
  await input('robots.follow').selectOption('false');
  await input('article.publishedTime').fill('2026-03-04');
  await input('Add to alternates').click();
  await input('Name of alternates.1').fill('de');
  await input('alternates.1').fill('/de/lampen');
  await input('Example: Product').click();
  const tags = {
    robots: 'nofollow',
    article: '2026-03-04',
    alternates: 'hreflang="de"',
    jsonLd: 'Product',
  };
  for (const [name, text] of Object.entries(tags)) {
    await expect(html).toContainText(text);
    await input(`Clear ${name}`).click();
    await expect(html).not.toContainText(text);
  }
});

test('the address restores every edit, under a sub-path too', async ({ page }) => {
  await page.goto(`/tools/playground/?path=/story/${PLAYGROUND}&args=ogType:product`);
  const frame = page.frameLocator('#storybook-preview-iframe');
  const html = paneOf(frame, 'HTML in the head');
  await expect(html).toContainText('content="product"', { timeout: 20_000 });
  await openGroups(page);
  const edits = {
    title: 'Lamps: 50% off; "تخفيض" & more!',
    description: '',
    image: '',
    siteUrl: 'https://lamps.example',
    canonicalUrl: '/sale',
  };
  for (const [name, text] of Object.entries(edits))
    await page.getByLabel(name, { exact: true }).fill(text);
  await expect(html).toContainText('https://lamps.example/sale');
  const before = await html.innerText();
  const linked = () =>
    Buffer.from(/#edits=([\w-]+)/.exec(page.url())?.[1] ?? '', 'base64url').toString();
  await expect.poll(linked).toContain('/sale');

  await page.reload();
  await expect(html).toHaveText(before, { useInnerText: true, timeout: 20_000 });
  for (const [name, text] of Object.entries(edits))
    await expect(page.getByLabel(name, { exact: true })).toHaveValue(text);
});

test('at 1280 × 800, an edit shows without scrolling', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  const frame = await openWithControls(page, PLAYGROUND);
  await page.getByLabel('title', { exact: true }).fill('Moon');
  await expect(frame.locator('.changed').first()).toContainText('Moon');
  await expect(frame.locator('.changed').first()).toBeInViewport();
  await expect(frame.locator('ngx-seo-search-preview')).toBeInViewport({ ratio: 0.9 });
  for (const pane of ['Findings', 'Code'])
    await expect(paneOf(frame, pane)).toBeInViewport({ ratio: 0.9 });
});

test('only a story with controls has the panel', async ({ page }) => {
  await openWithControls(page, 'directive--route-data');
  await expect(page.getByRole('tab', { name: 'Controls' })).not.toBeInViewport();
  await page.goto(`/?path=/story/${PLAYGROUND}`);
  await expect(page.getByRole('tab', { name: 'Controls' })).toBeInViewport({ timeout: 20_000 });
});

test('the HTML of a right-to-left page reads from left to right', async ({ page }) => {
  await openStory(page, 'component--right-to-left');
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  const parts = paneOf(page, 'HTML in the head')
    .locator('li', { hasText: 'og:title' })
    .locator('bdi');
  await expect(parts).toHaveCount(5);
  const lefts = await parts.evaluateAll((all) => all.map((part) => part.getClientRects()[0].left));
  expect(lefts[0]).toBeLessThan(lefts[1]);
  expect(lefts[1]).toBeLessThan(lefts[2]);
});

test('the controls follow the story that is chosen in the sidebar', async ({ page }) => {
  await openWithControls(page, 'component--playground');
  await page.getByRole('link', { name: 'Mistakes' }).click();
  await expect(page.getByLabel('title', { exact: true })).toHaveValue(/^Floor lamps, brass/);
  await expect(page.getByLabel('title', { exact: true })).toBeInViewport();
});
