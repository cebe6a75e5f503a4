import { openHydrated } from '../support/navigation';
import { expect, test } from '../support/test';

const NOT_FOUND = 'Page not found';
const LAMPS = 'Table, floor and pendant lamps';

test("a malformed URL gets the shop's own page", async ({ request, baseURL }) => {
  for (const [path, status, text] of [
    ['/lamps/100%', 404, NOT_FOUND],
    ['/de/leuchten/%E0%A4%A', 404, 'Seite nicht gefunden'],
    ['/blog/gr%FCn', 404, NOT_FOUND],
    ['/drawings/%.svg', 404, NOT_FOUND],
    ['/lamps/(a', 404, NOT_FOUND],
    ['/lamps/a(b:c)', 404, NOT_FOUND],
    ['/lamps/;a', 404, NOT_FOUND],
    ['/nowhere?error=denied', 404, NOT_FOUND],
    ['/lamps?off=50%', 200, LAMPS],
    ['/lamps?hasOwnProperty=1&a=1', 200, LAMPS],
    ['///lamps', 200, LAMPS],
    ['/lamps//dune', 200, 'Dune table lamp'],
  ] as const) {
    const response = await request.get(baseURL + path);
    const title = /<title>([^<]*)/.exec(await response.text())?.[1];
    expect.soft([response.status(), title], path).toEqual([status, expect.stringContaining(text)]);
  }
});

test('the browser stays on the page that the server sent for a malformed URL', async ({ page }) => {
  await openHydrated(page, '/lamps/100%');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(NOT_FOUND);
  await openHydrated(page, '/de/lamps?off=50%#100%');
  await expect(page).toHaveURL('/de/leuchten?off=50%25#100%25');
  await page.getByRole('link', { name: 'English' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(LAMPS);
});

test('the API answers an unknown or malformed path in JSON', async ({ request }) => {
  for (const path of ['/api/en/lamps/100%', '/api/%', '/api/fr/lamps']) {
    const response = await request.get(path);
    expect
      .soft([response.status(), await response.text()], path)
      .toEqual([404, '{"error":"Not found"}']);
  }
});

test('a request that fails gets only the name of its status', async ({ request }) => {
  const range = await request.get('/favicon.svg', { headers: { range: 'bytes=99999-' } });
  expect([range.status(), await range.text()]).toEqual([416, 'Range Not Satisfiable']);
  const trace = await request.fetch('/lamps', { method: 'TRACE' });
  expect([trace.status(), await trace.text()]).toEqual([500, 'Internal Server Error']);
});
