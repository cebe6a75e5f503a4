import { expect, Page } from '@playwright/test';

/** Loads `path`, and waits until Angular has hydrated it and its requests have ended. */
export async function openHydrated(page: Page, path: string): Promise<void> {
  await page.goto(path, { waitUntil: 'networkidle' });
  // Angular takes `ngh` off each component it hydrates. A routed one follows its outlet.
  await expect(page.locator('app-root[ngh], router-outlet + [ngh]')).toHaveCount(0);
}

/** Starts a client-side navigation, to any path, whether or not the page links to it. */
export async function navigate(page: Page, path: string): Promise<void> {
  await page.evaluate((url) => {
    history.pushState(null, '', url);
    dispatchEvent(new PopStateEvent('popstate'));
  }, path);
}
