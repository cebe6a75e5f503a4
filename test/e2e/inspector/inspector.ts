import { Locator, Page } from '@playwright/test';
import { navigate, openHydrated } from '../support/navigation';
import { expect } from './local-test';

export function launcherOf(page: Page): Locator {
  return page.getByRole('button', { name: 'SEO inspector' });
}

export function panelOf(page: Page): Locator {
  return page.getByRole('dialog', { name: 'SEO inspector' });
}

export async function openInspector(page: Page, path = '/lamps/heron'): Promise<Locator> {
  await openHydrated(page, path);
  await launcherOf(page).click();
  await expect(panelOf(page)).toBeVisible();
  return panelOf(page);
}

/** Gives the home page a finding of each severity, as other code that edits tags would. */
export async function spoilHead(page: Page): Promise<void> {
  await page.evaluate(() => {
    const edit = (selector: string, content: string) =>
      document.querySelector(selector)!.setAttribute('content', content);
    edit('[property="og:image"]', '/social/shop.jpg');
    edit('[property="og:url"]', 'https://shop.example/elsewhere');
    edit('[name=description]', 'Lamps and more lamps. '.repeat(20));
  });
  await navigate(page, '/?edited');
}
