import { expect, test } from '@playwright/test';
import { once } from 'node:events';
import { createServer, request as forward, ServerResponse } from 'node:http';
import { AddressInfo } from 'node:net';
import { jsonLdOf, readHead, readServerHead } from '../support/head';
import { navigate, openHydrated } from '../support/navigation';

for (const [path, waitingTitle, content] of [
  ['/', 'Afterglow: lamps for slow evenings', /Dune table lamp.*How warm should/],
  ['/lamps', 'Table, floor and pendant lamps | Afterglow', 'Dune table lamp'],
  ['/lamps/dune', 'Lamp | Afterglow', /Glazed stoneware.*Goes well with.*Heron/],
  ['/blog', 'A journal of good lighting | Afterglow', 'How warm should'],
  ['/blog/warm-light', 'Journal entry | Afterglow', 'How warm should'],
  ['/cart', 'Your cart (1) | Afterglow', 'Dune table lamp'],
] as const) {
  test(`${path} says that it is loading, then that it failed, and can try again`, async ({
    page,
  }) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.addInitScript(() => localStorage.setItem('cart', '["dune"]'));
    await openHydrated(page, '/about');
    let fail!: () => void;
    const held = new Promise<void>((resolve) => (fail = resolve));
    await page.route('**/api/**', (route) => held.then(() => route.fulfill({ status: 500 })));
    const main = page.getByRole('main');

    await navigate(page, path);
    await expect(main).toContainText('Loading');
    await expect(main).not.toContainText('Nothing here yet');
    await expect(page).toHaveTitle(waitingTitle);

    fail();
    await expect(main).toContainText('We could not load');
    await expect(main).not.toContainText('Loading');
    expect(JSON.stringify(jsonLdOf(await readHead(page)))).not.toContain('The lights are out');

    await page.unrouteAll({ behavior: 'wait' });
    await page.getByRole('button', { name: 'Try again' }).first().press('Enter');
    await expect(main).toContainText(content);
    await expect(page.locator('main:focus-within')).toBeAttached();
    await expect(main).not.toContainText('We could not load');
    if (path !== '/cart') {
      const served = await readServerHead(page, path);
      await expect.poll(() => readHead(page)).toEqual(served);
    }
    expect(errors).toEqual([]);
  });
}

const RENDERED = ['/lamps', '/de/leuchten/tischleuchte-dune', '/blog/no-such-post', '/cart'];

for (const [fault, answer, paths] of [
  ['fails', (res: ServerResponse) => res.writeHead(500).end(), RENDERED],
  ['answers with nothing', (res: ServerResponse) => res.end(), RENDERED],
  ['never answers', () => undefined, RENDERED],
  ['has lost a list', (res: ServerResponse) => res.writeHead(404).end(), ['/lamps', '/cart']],
] as const) {
  test(`the server answers 503 when the API ${fault}`, async ({ request, baseURL }) => {
    // The shop calls the API on the host that it was asked on, which is this proxy.
    const proxy = createServer((req, res) => {
      if (req.url!.startsWith('/api/')) return void answer(res);
      forward(`${baseURL}${req.url}`, { headers: req.headers }, (page) =>
        page.pipe(res.writeHead(page.statusCode!, page.headers)),
      ).end();
    }).listen(0, '127.0.0.1');
    await once(proxy, 'listening');
    const origin = `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`;
    try {
      for (const response of await Promise.all(paths.map((path) => request.get(origin + path)))) {
        expect(response.status(), response.url()).toBe(503);
        expect(await response.text(), response.url()).toMatch(/Try again|Erneut versuchen/);
      }
    } finally {
      proxy.close().closeAllConnections();
    }
  });
}

test('Back returns to the same place in a long list, however slow the API is', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openHydrated(page, '/lamps');
  const last = page.locator('.card').last();
  await last.scrollIntoViewIfNeeded();
  const scrolled = () => page.evaluate(() => scrollY);
  const place = await scrolled();
  expect(place).toBeGreaterThan(1000);

  await last.click();
  await expect(page).toHaveTitle(/^Ember/);
  await expect.poll(scrolled).toBe(0);
  await page.route('**/api/**', () => undefined);
  await page.goBack();
  await expect.poll(scrolled).toBe(place);
});
