import { Page } from '@playwright/test';
import { ANGULAR_OWN } from '../support/head';
import { recordHeadWrites } from '../support/head-writes';

/** Navigates with the fixture's router, and returns once the new page has rendered. */
export async function visit(page: Page, path: string): Promise<void> {
  await page.evaluate(async (url) => {
    await window.fixture.router.navigateByUrl(url);
    await window.fixture.app.whenStable();
  }, path);
}

/** The fixture inlines critical CSS, so Angular's stylesheet link sets its own `media` on load. */
export function recordFixtureWrites(page: Page): Promise<() => Promise<string[]>> {
  return recordHeadWrites(page, `${ANGULAR_OWN}, link[rel=stylesheet]`);
}

export function scriptsRun(page: Page): Promise<string[]> {
  return page.evaluate(() => window.ran ?? []);
}
