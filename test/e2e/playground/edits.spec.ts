import { Page } from '@playwright/test';
import { expect, test } from '../inspector/local-test';
import { openGroups, openWithControls, paneOf } from './storybook';

const PLAYGROUND = 'component--playground';

test.slow();

async function openPlayground(page: Page, id = PLAYGROUND) {
  const frame = await openWithControls(page, id);
  await openGroups(page);
  return {
    frame,
    html: paneOf(frame, 'HTML in the head'),
    findings: paneOf(frame, 'Findings'),
    input: (label: string) => page.getByLabel(label, { exact: true }),
    control: (path: string) => page.getByRole('group', { name: `${path} control`, exact: true }),
  };
}

test('an impossible date is refused at its control, and the findings are not green', async ({
  page,
}) => {
  const { input, control, html, findings } = await openPlayground(page);
  await input('article.publishedTime').pressSequentially('02/30/2026');
  await expect(control('article.publishedTime').getByRole('alert')).toContainText('2026-03-04');
  await expect(findings).toContainText('article.publishedTime');
  await expect(findings).not.toContainText('No findings');
  await expect(page.locator('summary', { hasText: 'Open Graph' })).toContainText('1 not applied');

  await input('article.publishedTime').fill('2026-02-28');
  await expect(html).toContainText('2026-02-28');
  await expect(findings).toContainText('No findings');
  await expect(page.locator('details').getByRole('alert')).toHaveCount(0);
});

test('a whole URL is understood as the address, and a stray % is refused', async ({ page }) => {
  const { frame, input, control, findings } = await openPlayground(page);
  const canonical = frame.locator('link[rel=canonical]');
  await input('address').fill('https://lamps.example/sale/moon?page=2');
  await expect(canonical).toHaveAttribute('href', 'https://shop.example/sale/moon');
  await expect(control('address').getByRole('status')).toContainText('siteUrl');

  await input('address').fill('/50%');
  await expect(control('address').getByRole('alert')).toContainText('%25');
  await expect(findings).toContainText('%25');
  await expect(canonical).toHaveAttribute('href', 'https://shop.example/lamps/heron');
});

test('JSON-LD is understood with its <script>, and a slip in it is named', async ({ page }) => {
  const { input, control, html } = await openPlayground(page);
  await input('Form of jsonLd').selectOption('Pasted JSON');
  await input('jsonLd').fill(
    '<script type="application/ld+json">\n{ "@type": "Thing", "name": "Moon" }\n</script>',
  );
  await expect(html).toContainText('"name":"Moon"');

  await input('jsonLd').fill('{\n"@type": "Thing"\n"name": "Moon" }');
  await expect(control('jsonLd').getByRole('alert')).toContainText('Line 3: a comma is missing');
});

test('a value goes with a change of its form, or is kept for the way back', async ({ page }) => {
  const { input, control, html } = await openPlayground(page);
  await input('robots').fill('noindex, nofollow');
  await input('Form of robots').selectOption('Object');
  await expect(input('robots.index')).toHaveValue('false');
  await expect(input('robots.follow')).toHaveValue('false');
  await expect(html).toContainText('noindex, nofollow');

  await input('description').fill('A moon of paper.');
  await input('Form of description').selectOption('false');
  await expect(html).not.toContainText('name="description"');
  await expect(control('description').getByRole('status')).toContainText('Choose Text');
  await input('Form of description').selectOption('Text');
  await expect(html).toContainText('A moon of paper.');
});

test('a large edit, and one that was refused, survive a reload and open from the link', async ({
  page,
  context,
}) => {
  const { input, html } = await openPlayground(page);
  const words = Array.from({ length: 8000 }, (_, at) => `é${at}`).join(' ');
  const json = JSON.stringify({ '@type': 'Thing', description: `${words} last` });
  await input('Form of jsonLd').selectOption('Pasted JSON');
  await input('article.publishedTime').pressSequentially('02/30/2026');
  await input('jsonLd').fill(json);
  await expect(html).toContainText('é7999 last');
  await expect.poll(() => page.url().length).toBeGreaterThan(json.length);

  const other = await context.newPage();
  for (const [tab, response] of [
    [page, await page.reload()],
    [other, await other.goto(page.url())],
  ] as const) {
    expect(response?.status()).toBe(200);
    const frame = tab.frameLocator('#storybook-preview-iframe');
    await expect(paneOf(frame, 'HTML in the head')).toContainText('é7999 last', {
      timeout: 20_000,
    });
    await expect(tab.getByLabel('jsonLd', { exact: true })).toHaveValue(json);
    await expect(tab.getByLabel('article.publishedTime', { exact: true })).toHaveValue(
      '02/30/2026',
    );
  }
});

test('each story keeps its own edits, also through a hasty reload, and Back undoes Reset', async ({
  page,
}) => {
  const { input, html } = await openPlayground(page);
  await input('title').fill('Moon');
  await page.locator('a#component--empty').click();
  await expect(input('title')).toHaveValue('');
  await expect(html).not.toContainText('<title>');
  await input('title').fill('Dune');
  await expect(html).toContainText('<title>Dune');
  await input('title').fill('Ember');
  await page.reload();
  await expect(html).toContainText('<title>Ember', { timeout: 20_000 });
  await page.locator(`a#${PLAYGROUND}`).click();
  await expect(html).toContainText('<title>Moon');

  await input('Reset all controls').click();
  await expect(html).toContainText('<title>Heron');
  await page.goBack();
  await expect(input('title')).toHaveValue('Moon');
  await expect(html).toContainText('<title>Moon');
});

test('a link that has its edits in args opens whole, and takes more', async ({ page }) => {
  const edits = { title: 'Moon', description: null, robots: { follow: false } };
  const arg = Buffer.from(JSON.stringify(edits)).toString('base64url');
  const { input, html } = await openPlayground(page, `${PLAYGROUND}&args=edits:${arg}`);
  await expect(input('title')).toHaveValue('Moon');
  await input('ogType').fill('product');
  await expect(html).toContainText(/<title>Moon.*nofollow.*content="product"/s);
  await expect(html).not.toContainText('name="description"');

  await input('Reset all controls').click();
  await expect(html).toContainText('<title>Heron');
  await expect(input('title')).toHaveValue(/^Heron/);
  await expect(page).not.toHaveURL(/edits/);
});

test('a link that was cut says so', async ({ page }) => {
  await openPlayground(page, `${PLAYGROUND}#edits=eyJ0aXRsZSI6eyJmb3Jt`);
  await expect(page.getByRole('alert').filter({ hasText: 'may have been cut' })).toBeVisible();
});

test("an image on the visitor's own site is loaded from there", async ({ page }) => {
  await page.route('https://lamps.example/**', (route) =>
    route.request().url().endsWith('/social/own.jpg')
      ? route.fulfill({ path: 'demo/public/social/moon.jpg' })
      : route.fulfill({ status: 404 }),
  );
  const { frame, input, findings } = await openPlayground(page);
  await input('image').fill('/social/own.jpg');
  await input('siteUrl').fill('https://lamps.example');
  const image = frame.locator('ngx-seo-open-graph-preview img');
  await expect(image).toHaveAttribute('src', 'https://lamps.example/social/own.jpg');
  await expect(image).toHaveJSProperty('naturalWidth', 1200);
  await expect(findings).toContainText('No findings');

  // The playground has such a file, and that site has not.
  await input('image').fill('/social/dune.jpg');
  await expect(findings).toContainText('image-broken');
});
