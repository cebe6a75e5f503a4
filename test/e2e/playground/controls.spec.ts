import { FIELDS } from '../../../core/read/field-table';
import { expect, test } from '../inspector/local-test';
import { openStory, openWithControls, paneOf, titleOf } from './storybook';

const PLAYGROUND = 'component--playground';

test.slow();

test('there is a control for every input of <ngx-seo>', async ({ page }) => {
  await openWithControls(page, PLAYGROUND);
  for (const name of [...Object.keys(FIELDS), 'data', 'important']) {
    const row = page
      .getByRole('row')
      .filter({ has: page.getByRole('cell', { name, exact: true }) });
    await expect(row.locator('button, input, select, textarea').first(), name).toBeAttached();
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
  await page.locator('textarea[name=image]').fill('/social/dune.jpg');
  await expect(card.locator('img')).toHaveJSProperty('naturalWidth', 1200);
});

test('a refused value is explained, until a control mends it', async ({ page }) => {
  const frame = await openWithControls(page, PLAYGROUND);
  await page.locator('textarea[name=titleTemplate]').fill('Afterglow');
  await expect(frame.getByRole('alert')).toContainText('refused titleTemplate from <ngx-seo>');
  await page.locator('textarea[name=titleTemplate]').fill('%s!');
  await expect(frame.getByRole('alert')).toHaveCount(0);
});

test('the HTML is read from the real head', async ({ page }) => {
  await openStory(page, PLAYGROUND);
  const html = '<meta name="added" content="by other code">';
  await page.evaluate((tag) => document.head.insertAdjacentHTML('beforeend', tag), html);
  await expect(paneOf(page, 'HTML in the head')).toContainText(html);
});

test('the story of mistakes lists each of them', async ({ page }) => {
  await openStory(page, 'component--mistakes');
  await expect(paneOf(page, 'Findings')).toContainText('Did you mean description?');
  await expect(paneOf(page, 'Findings').getByRole('listitem')).toHaveCount(10);
});
