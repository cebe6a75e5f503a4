import { expect, test } from '@playwright/test';

// `ng serve` prints its URL before it has mounted server.ts, and answers 404 until then.
test('the server comes to render a page', async ({ request }) => {
  test.setTimeout(150_000);
  await expect.poll(async () => (await request.get('/')).status(), { timeout: 120_000 }).toBe(200);
});
