import { Head, readHead, readServerHead, summaryOf } from '../support/head';
import { navigate, openHydrated } from '../support/navigation';
import { expect, test } from '../support/test';
import { CARTS, ENGLISH_ONLY, german, MISSING, TRANSLATED, versionsOf } from './pages';

function alternatesOf({ elements }: Head): string[] {
  return elements
    .filter(({ attrs }) => attrs['hreflang'])
    .map(({ attrs }) => `${attrs['hreflang']} ${attrs['href']}`);
}

test('both versions of a page list themselves and each other', async ({ page }) => {
  for (const [path] of TRANSLATED) {
    for (const [version, lang] of [
      [path, 'en-GB'],
      [german(path), 'de-DE'],
    ]) {
      const head = await readServerHead(page, version);
      expect.soft(alternatesOf(head), version).toEqual(versionsOf(path));
      expect.soft(head.lang, version).toBe(lang);
    }
  }
});

test('a page in English only lists no versions, and its switch leads to the German home page', async ({
  page,
}) => {
  expect(alternatesOf(await readServerHead(page, ENGLISH_ONLY))).toEqual([]);
  await openHydrated(page, ENGLISH_ONLY);
  await page.getByRole('link', { name: 'Deutsch' }).click();
  await expect(page).toHaveURL('/de');
});

test("the switch in the server's HTML leads to the same page", async ({ request }) => {
  for (const pair of [...TRANSLATED, CARTS]) {
    for (const [from, to] of [pair, [...pair].reverse()]) {
      const links = (await (await request.get(from)).text()).match(/<a [^>]*hreflang[^>]*>/g);
      expect.soft(links, from).toEqual([expect.stringContaining(` href="${to}"`)]);
    }
  }
});

test('a lamp names no versions, and its switch waits, until its slugs have loaded', async ({
  page,
}) => {
  await openHydrated(page, '/lamps/dune');
  let answer!: () => void;
  const held = new Promise<void>((resolve) => (answer = resolve));
  await page.route('**/api/en/lamps/heron', (route) => held.then(() => route.continue()));
  const toGerman = page.getByRole('link', { name: 'Deutsch' });

  await navigate(page, '/lamps/heron');
  await expect(toGerman).toBeDisabled();
  await expect.poll(async () => alternatesOf(await readHead(page))).toEqual([]);
  await toGerman.click({ force: true });
  await expect(page).toHaveURL('/lamps/heron');
  answer();
  await expect(toGerman).toHaveAttribute('href', '/de/leuchten/stehleuchte-heron');
});

test('a noindex page lists no versions', async ({ page }) => {
  for (const path of [...CARTS, ...MISSING]) {
    expect.soft(alternatesOf(await readServerHead(page, path)), path).toEqual([]);
  }
});

test('the German home page shows the German defaults', async ({ page }) => {
  expect(summaryOf(await readServerHead(page, '/de'))).toMatchObject({
    title: 'Afterglow: Leuchten für ruhige Abende',
    description: expect.stringMatching(/^Sechs Leuchten/),
    canonical: 'https://shop.example/de',
    'og:locale': 'de_DE',
    'og:image:alt': 'Afterglow: Leuchten für ruhige Abende',
  });
});

test('a German error page, which gets no card, describes the default image in German', async ({
  page,
}) => {
  expect(summaryOf(await readServerHead(page, '/de/no/such/page'))).toMatchObject({
    'og:image:alt': 'Vier Leuchten erhellen ein dunkelgrünes Zimmer',
  });
});

for (const path of ['/', '/lamps/dune', '/blog/warm-light', '/about']) {
  test(`the switch turns ${path} German and back, without a reload`, async ({ page }) => {
    await openHydrated(page, path);
    const started = await page.evaluate(() => performance.timeOrigin);

    for (const [name, target] of [
      ['Deutsch', german(path)],
      ['English', path],
    ]) {
      const served = await readServerHead(page, target);
      await page.getByRole('link', { name }).click();
      await expect(page).toHaveURL(target);
      await expect.poll(() => readHead(page)).toEqual(served);
    }
    expect(await page.evaluate(() => performance.timeOrigin)).toBe(started);
  });
}

test('the cart keeps its lamps when the language changes', async ({ page }) => {
  await openHydrated(page, '/lamps/dune');
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await page.getByRole('link', { name: 'Cart' }).click();
  await expect(page).toHaveTitle('Your cart (1) | Afterglow');

  await page.getByRole('link', { name: 'Deutsch' }).click();
  await expect(page).toHaveTitle('Ihr Warenkorb (1) | Afterglow');
  await expect(page.locator('.row', { hasText: 'Tischleuchte Dune' })).toContainText('189,00 €');
});
