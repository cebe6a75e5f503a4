import { expect, test } from '../inspector/local-test';
import { entriesOf, openStory, openWithControls, paneOf, titleOf } from './storybook';

test.slow();

test('every story opens with no error, and only the faulty ones have findings', async ({
  page,
}) => {
  test.setTimeout(180_000);
  const missing = new Set<string>();
  page.on('response', (response) => {
    if (response.status() >= 400) missing.add(new URL(response.url()).pathname);
  });
  const stories = (await entriesOf(page)).filter(({ type }) => type === 'story');
  expect(stories.length).toBeGreaterThan(10);

  for (const { id } of stories) {
    await test.step(id, async () => {
      await openStory(page, id);
      const isFaulty = /mistakes|long-text|empty|broken-image|missing-page/.test(id);
      await expect(paneOf(page, 'Findings').getByText('No findings')).toHaveCount(isFaulty ? 0 : 1);
      await expect(page.getByRole('alert')).toHaveCount(0);
      const images = page.locator('story-workbench img');
      await expect(images).toHaveCount(/mistakes|empty|broken-image/.test(id) ? 0 : 2);
      for (const image of await images.all())
        await expect(image).toHaveJSProperty('naturalWidth', 1200);
    });
  }
  expect([...missing]).toEqual(['/social/missing.jpg']);
});

for (const [id, title] of [
  ['component--docs', 'Heron floor lamp | Afterglow'],
  ['directive--docs', 'Dune table lamp | Afterglow'],
]) {
  test(`${id} shows its story in a document of its own`, async ({ page }) => {
    await page.goto(`/iframe.html?viewMode=docs&id=${id}`);
    const story = page.frameLocator('#storybook-docs iframe');
    await expect(paneOf(story, 'Previews')).toContainText(title, { timeout: 20_000 });
    await expect(page.locator('head [property^="og:"]')).toHaveCount(0);
  });
}

test('a story leaves no tag behind, for the next story or for a docs page', async ({ page }) => {
  const frame = await openWithControls(page, 'component--empty');
  const head = () =>
    frame.locator('html').evaluate((html: HTMLElement) => ({
      lang: html.lang,
      tags: [...html.querySelectorAll('head > :is(title, meta, link, [type*=json])')].map(
        (tag) => tag.outerHTML,
      ),
    }));
  const show = (id: string) => page.locator(`a#component--${id}`).click();
  const empty = await head();

  for (const [id, text] of [
    ['right-to-left', 'og:locale'],
    ['json-ld', 'Product'],
  ]) {
    await show(id);
    await expect(paneOf(frame, 'HTML in the head')).toContainText(text);
    await show('empty');
    await expect.poll(head).toEqual(empty);
  }
  await show('japanese');
  await expect.poll(() => titleOf(frame)).toContain('ヘロン');
  await show('docs');
  await expect(frame.getByRole('heading', { name: 'Inputs' })).toBeVisible({ timeout: 20_000 });
  expect((await head()).lang).toBe('en');
  expect((await head()).tags.join()).not.toMatch(/ヘロン|og:|canonical/);
});

const CLICKS: Record<string, [control: string, title: string][]> = {
  'directive--route-data': [
    ['/about', 'About us'],
    ['/lamps/heron', 'Heron floor lamp'],
    ['/cart', 'Cart'],
  ],
  'recipes--async-data': [['Load Dune', 'Dune table lamp']],
  'recipes--async-pipe': [['/lamps/dune', 'Dune table lamp']],
  'recipes--missing-page': [
    ['/lamps/heron', 'Heron floor lamp'],
    ['/no/such/page', 'Not found'],
  ],
  'recipes--cms-values': [
    ['/blog/pendant-height', 'How high to hang a pendant'],
    ['/blog/deleted', 'Not found'],
  ],
  'recipes--service-injection': [
    ['patch', 'Sold out'],
    ['applyRouteMeta', 'Dune table lamp'],
  ],
  'recipes--path-config': [
    ['/lamps/moon', 'A lamp'],
    ['/lamps/heron', 'Heron floor lamp'],
  ],
  'recipes--nested-overrides': [
    ['Product', 'All lamps'],
    ['Dialog', 'Size guide'],
  ],
  'recipes--languages': [['/lamps/heron', 'Heron floor lamp']],
};

for (const [id, clicks] of Object.entries(CLICKS)) {
  test(`the head and the preview of ${id} follow its links and buttons`, async ({ page }) => {
    await openStory(page, id);
    for (const [control, title] of clicks) {
      await page.locator('.page').getByText(control, { exact: true }).click();
      await expect(page).toHaveTitle(`${title} | Afterglow`);
      await expect(page.locator('ngx-seo-search-preview')).toContainText(title);
    }
  });
}
