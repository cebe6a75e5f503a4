import { Page } from '@playwright/test';

declare global {
  interface Window {
    announced: string[];
  }
}

/**
 * Records each text put into an `aria-live` region. Call it before the page loads. The function it
 * gives first runs the page's clock ten seconds on, so that nothing is still waiting to be said.
 */
export async function recordAnnouncements(page: Page): Promise<() => Promise<string[]>> {
  await page.clock.install();
  await page.addInitScript(() => {
    window.announced = [];
    new MutationObserver((records) => {
      for (const { target, addedNodes } of records) {
        if (target instanceof Element && target.matches('[aria-live]')) {
          addedNodes.forEach(({ textContent }) => window.announced.push(textContent ?? ''));
        }
      }
    }).observe(document, { subtree: true, childList: true });
  });
  return async () => {
    await page.clock.runFor(10_000);
    return page.evaluate(() => window.announced);
  };
}
