import { Page } from '@playwright/test';
import { MARKUP, REFUSED } from '../fixture/untrusted-fields';
import { readHead, summaryOf } from '../support/head';
import { openHydrated } from '../support/navigation';
import { expect, test } from '../support/test';
import { recordFixtureWrites, scriptsRun, visit } from './fixture';

const REASONS = [
  ['canonicalUrl', 'javascript:'],
  ['image', 'javascript:'],
  ['ogUrl', 'shop example'],
  ...REFUSED,
];

async function expectRefusedAndWritten(page: Page): Promise<void> {
  await expect(page).toHaveURL(/\/untrusted/);
  await expect(page.getByRole('heading')).toBeVisible();

  const messages: string[] = JSON.parse(await page.locator('output').innerText());
  for (const [field, reason] of REASONS) {
    const index = messages.findIndex(
      (message) => message.includes(`refused ${field} from <ngx-seo>`) && message.includes(reason),
    );
    expect(index, `${reason} in ${field}, among:\n${messages.join('\n')}`).not.toBe(-1);
    messages.splice(index, 1);
  }
  expect(messages, 'nothing is reported twice').toEqual([]);

  const head = await readHead(page);
  expect(summaryOf(head)).toMatchObject({
    title: MARKUP,
    description: MARKUP,
    canonical: 'https://fixture.example/untrusted',
    rating: 'general',
    license: '/licence',
    generator: 'CMS',
    base: '/',
  });
  const rest = (await page.locator('head').innerHTML()).replaceAll("push('text')", '');
  expect(rest).not.toMatch(/push\(|script\.js|refresh|Markup|display: none|spaced|quoted/i);
}

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the server reports each bad entry in JSON, and writes the rest', async ({ page }) => {
    await page.goto('/untrusted?error-log', { waitUntil: 'networkidle' });
    await expectRefusedAndWritten(page);
  });
});

test("nothing from JSON runs in the server's HTML or on hydration", async ({ page }) => {
  const writes = await recordFixtureWrites(page);
  await openHydrated(page, '/untrusted?error-log');
  await expectRefusedAndWritten(page);
  expect(await scriptsRun(page)).toEqual([]);
  expect(await writes()).toEqual([]);
});

test('the browser reports each bad entry in JSON, runs none, and writes the rest', async ({
  page,
}) => {
  await openHydrated(page, '/?error-log');
  await visit(page, '/untrusted');
  await expectRefusedAndWritten(page);

  // A refused entry, written by hand, does run. Any that the library had written would be first.
  await page.evaluate(
    (attrs) => {
      const link = document.createElement('link');
      Object.entries(attrs).forEach(([name, value]) => link.setAttribute(name, value));
      document.head.append(link);
    },
    REFUSED.find(([, reason]) => reason === 'onload')![2],
  );
  await expect.poll(() => scriptsRun(page)).toEqual(['onload']);
});
