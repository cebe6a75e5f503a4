import { Head, readHead, readServerHead, summaryOf } from '../support/head';
import { openHydrated } from '../support/navigation';
import { expect, test } from '../support/test';
import { CARTS, ENGLISH, german, MISSING, SITE } from './pages';

function alternatesOf({ elements }: Head): string[] {
  return elements
    .filter(({ attrs }) => attrs['hreflang'])
    .map(({ attrs }) => `${attrs['hreflang']} ${attrs['href']}`);
}

test('both versions of a page list themselves and each other', async ({ page }) => {
  for (const path of ENGLISH) {
    const links = [`en ${SITE}${path}`, `de ${SITE}${german(path)}`, `x-default ${SITE}${path}`];
    for (const [version, lang] of [
      [path, 'en-GB'],
      [german(path), 'de-DE'],
    ]) {
      const head = await readServerHead(page, version);
      expect.soft(alternatesOf(head), version).toEqual(links);
      expect.soft(head.lang, version).toBe(lang);
    }
  }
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
