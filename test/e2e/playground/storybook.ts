import { FrameLocator, Locator, Page } from '@playwright/test';
import { expect } from '../inspector/local-test';

export interface Entry {
  id: string;
  type: 'story' | 'docs';
}

export async function entriesOf(page: Page): Promise<Entry[]> {
  const { entries } = await (await page.request.get('/index.json')).json();
  return Object.values(entries);
}

/** Opens a story on its own, with none of Storybook around it. */
export async function openStory(page: Page, id: string): Promise<void> {
  await page.goto(`/iframe.html?viewMode=story&id=${id}`);
  await expect(
    page.locator('story-workbench').getByText('Search result', { exact: true }),
  ).toBeVisible({ timeout: 20_000 });
}

/** Goes on to another story or docs page as the sidebar would, which is faster than a new load. */
export async function moveTo(page: Page, { id, type }: Entry): Promise<void> {
  await page.evaluate(
    ([storyId, viewMode]) =>
      new Promise((resolve) => {
        const channel = Reflect.get(window, '__STORYBOOK_ADDONS_CHANNEL__');
        channel.once(`${viewMode}Rendered`, resolve);
        channel.emit('setCurrentStory', { storyId, viewMode });
      }),
    [id, type],
  );
}

/** Opens a story beside its controls, and gives its frame. */
export async function openWithControls(page: Page, id: string): Promise<FrameLocator> {
  await page.goto(`/?path=/story/${id}`);
  const frame = page.frameLocator('#storybook-preview-iframe');
  await expect(
    frame.locator('story-workbench').getByText('Search result', { exact: true }),
  ).toBeVisible({ timeout: 20_000 });
  return frame;
}

export function titleOf(frame: Page | FrameLocator): Promise<string> {
  return frame.locator('html').evaluate((html) => html.ownerDocument.title);
}

export function paneOf(frame: Page | FrameLocator, name: string): Locator {
  return frame.getByRole('region', { name });
}

/** Opens each group of the Controls panel. */
export async function openGroups(page: Page): Promise<void> {
  await expect(page.getByLabel('title', { exact: true })).toBeVisible();
  await page
    .locator('details')
    .evaluateAll((all) => all.forEach((group) => group.setAttribute('open', '')));
}

/** Opens a file's tab, and gives the code that shows once the highlighter has drawn it. */
export async function fileOf(page: Page, name: string): Promise<string> {
  const tab = paneOf(page, 'Code').getByRole('tab', { name, exact: true });
  const file = paneOf(page, 'Code').getByRole('tabpanel').locator('pre');
  await expect(file).not.toBeEmpty({ timeout: 20_000 });
  if ((await tab.getAttribute('aria-selected')) === 'false') {
    const before = (await file.textContent()) ?? '';
    await tab.dispatchEvent('click');
    await expect(file).not.toHaveText(before);
  }
  return (await file.textContent()) ?? '';
}
