import { AWKWARD_NAME } from '../fixture/awkward-name';
import { jsonLdOf, readHead, valuesOf } from '../support/head';
import { openHydrated } from '../support/navigation';
import { expect, test } from '../support/test';
import { recordFixtureWrites, visit } from './fixture';

function thing(name: string): object {
  return { '@context': 'https://schema.org', '@type': 'Thing', name };
}

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test("markup in a name stays text in the server's HTML", async ({ page }) => {
    await page.goto('/awkward');
    const head = await readHead(page);
    expect(jsonLdOf(head)).toEqual([thing(AWKWARD_NAME)]);
    expect(valuesOf(head, 'title')).toEqual([AWKWARD_NAME]);
    expect(valuesOf(head, 'description')).toEqual([`About ${AWKWARD_NAME}`]);
    await expect(page.getByRole('heading')).toHaveText(AWKWARD_NAME);
    await expect(page.locator('b')).toHaveCount(0);
  });
});

test('markup in a name stays text through hydration and navigation', async ({ page }) => {
  const writes = await recordFixtureWrites(page);
  await openHydrated(page, '/awkward');
  expect(await writes()).toEqual([]);

  await visit(page, '/');
  await visit(page, '/awkward');
  expect(jsonLdOf(await readHead(page))).toEqual([thing(AWKWARD_NAME)]);
});

test("a tag manager's own scripts are untouched through every navigation", async ({ page }) => {
  const early = '{ "@type": "Thing", "name": "Foreign, before the app" }';
  const late = '{ "@type": "Thing", "name": "Foreign, after the app" }';
  const addScript = (text: string): void => {
    const add = (): void => {
      const script = Object.assign(document.createElement('script'), {
        type: 'application/ld+json',
        text,
      });
      document.head.append(script);
    };
    if (document.readyState === 'loading')
      document.addEventListener('readystatechange', add, { once: true });
    else add();
  };
  await page.addInitScript(addScript, early);
  await openHydrated(page, '/a');
  await page.evaluate(addScript, late);
  const foreign = await page.evaluateHandle(() =>
    [...document.scripts].filter(({ text }) => text.includes('Foreign')),
  );

  for (const [path, own] of [
    ['/b', 1],
    ['/', 0],
    ['/lazy', 2],
    ['/a', 1],
  ] as const) {
    await visit(page, path);
    expect(
      await foreign.evaluate((scripts) =>
        scripts.map((script) => script.isConnected && script.outerHTML),
      ),
      path,
    ).toEqual([early, late].map((text) => `<script type="application/ld+json">${text}</script>`));
    expect(jsonLdOf(await readHead(page)), path).toHaveLength(own + 2);
  }
});

test('JSON-LD is written and updated under Trusted Types, once its policy is allowed', async ({
  page,
}) => {
  const violations: string[] = [];
  await page.exposeFunction('violated', (sample: string) => violations.push(sample));
  await page.addInitScript(
    `addEventListener('securitypolicyviolation', (e) => violated(e.sample))`,
  );
  await openHydrated(page, '/a?trusted-types=angular+ngx-seo-head');

  await page.getByRole('button').click();
  await expect.poll(async () => jsonLdOf(await readHead(page))).toEqual([thing('Renamed')]);
  await visit(page, '/');
  expect(jsonLdOf(await readHead(page))).toEqual([]);
  await visit(page, '/lazy');
  expect(jsonLdOf(await readHead(page))).toEqual([thing('One'), thing('Two')]);
  expect(violations).toEqual([]);
});

test('the Trusted Types header of the fixture does refuse a plain string', async ({
  page,
  errors,
}) => {
  await openHydrated(page, '/a?trusted-types=angular+ngx-seo-head');
  await expect(page.evaluate(() => (document.createElement('script').text = '{}'))).rejects.toThrow(
    'TrustedScript',
  );
  await expect.poll(() => errors).toEqual([expect.stringContaining('TrustedScript')]);
  errors.length = 0;
});
