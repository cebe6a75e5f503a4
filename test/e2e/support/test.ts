import { test as base, expect } from '@playwright/test';

export { expect };

/** Playwright's `test`, which also fails when the page throws or logs an error. */
export const test = base.extend<{ errors: string[] }>({
  errors: [
    async ({ page }, use): Promise<void> => {
      const errors: string[] = [];
      page.on('pageerror', (error) => errors.push(error.message));
      page.on('console', (message) => {
        // The browser logs every 404, and some pages are meant to be one.
        if (message.type() === 'error' && !message.text().includes('status of 404'))
          errors.push(message.text());
      });
      await use(errors);
      expect(errors, 'errors in the page').toEqual([]);
    },
    { auto: true },
  ],
});
