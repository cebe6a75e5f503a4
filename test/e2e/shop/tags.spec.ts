import { readFile } from 'node:fs/promises';
import { readHead, readServerHead, summaryOf, valuesOf } from '../support/head';
import { openHydrated } from '../support/navigation';
import { expect, test } from '../support/test';
import { MISSING } from './pages';

test('the home page shows the defaults, and its title takes no template', async ({ page }) => {
  const head = await readServerHead(page, '/');
  expect(head.lang).toBe('en-GB');
  expect(summaryOf(head)).toMatchObject({
    title: 'Afterglow: lamps for slow evenings',
    description: expect.stringMatching(/^Six lamps in stoneware/),
    canonical: 'https://shop.example/',
    'og:type': 'website',
    'og:locale': 'en_GB',
    'og:site_name': 'Afterglow',
    'og:image': expect.stringContaining('https://shop.example/social/index.png?v='),
  });
});

test('a lamp gets its tags from the API', async ({ page }) => {
  const title = 'Dune table lamp: Soft light, low down';
  const description =
    'A dome of cream stoneware that turns its light down onto the table, and leaves the rest of the room to the evening.';
  const image = 'https://shop.example/social/dune.jpg';
  const alt = 'A cream mushroom-shaped lamp glowing against a terracotta wall';

  expect(summaryOf(await readServerHead(page, '/lamps/dune?ref=mail#top'))).toMatchObject({
    title: `${title} | Afterglow`,
    description,
    canonical: 'https://shop.example/lamps/dune',
    'og:title': title,
    'og:description': description,
    'og:url': 'https://shop.example/lamps/dune',
    'og:image': image,
    'og:image:width': '1200',
    'og:image:height': '630',
    'og:image:alt': alt,
    'twitter:card': 'summary_large_image',
    'twitter:title': title,
    'twitter:description': description,
    'twitter:image': image,
    'twitter:image:alt': alt,
  });
});

test('a post is an article by the shop', async ({ page }) => {
  expect(summaryOf(await readServerHead(page, '/blog/warm-light'))).toMatchObject({
    title: 'How warm should a light bulb be? | Afterglow',
    author: 'Afterglow',
    'og:type': 'article',
    'article:published_time': expect.stringMatching(/^2026-03-12/),
    'article:tag': ['Bulbs', 'Colour'],
  });
});

test('a lazy route gives its title and data to the header outside the outlet', async ({ page }) => {
  expect(summaryOf(await readServerHead(page, '/lamps'))).toMatchObject({
    title: 'Table, floor and pendant lamps | Afterglow',
    description: expect.stringMatching(/^The whole collection/),
  });
});

test('path config gives a plain page its tags', async ({ page }) => {
  expect(summaryOf(await readServerHead(page, '/about'))).toMatchObject({
    title: 'Why we make only six lamps | Afterglow',
    description: expect.stringMatching(/^We keep the range small/),
    canonical: 'https://shop.example/about',
  });
});

test('the cart is noindex and has no canonical', async ({ page }) => {
  const head = await readServerHead(page, '/cart');
  expect(summaryOf(head)).toMatchObject({
    title: 'Your cart | Afterglow',
    robots: 'noindex, nofollow',
  });
  expect(valuesOf(head, 'canonical')).toEqual([]);
});

test('the injected service counts the lamps in the title of the cart, and only there', async ({
  page,
}) => {
  await openHydrated(page, '/lamps/dune');
  await page.getByRole('button', { name: 'Add to cart' }).click({ clickCount: 2 });
  await page.getByRole('link', { name: 'Cart' }).click();
  await expect(page).toHaveTitle('Your cart (2) | Afterglow');

  await page.getByRole('button', { name: 'Remove' }).first().click();
  await expect(page).toHaveTitle('Your cart (1) | Afterglow');

  await page.getByRole('link', { name: 'Afterglow' }).click();
  await expect(page).toHaveTitle('Afterglow: lamps for slow evenings');
  expect(valuesOf(await readHead(page), 'robots')).toEqual([]);
});

for (const path of MISSING) {
  test(`${path} says it is not found, is noindex and has no canonical`, async ({ page }) => {
    const head = await readServerHead(page, path);
    expect(summaryOf(head)).toMatchObject({
      title: `${path.startsWith('/de/') ? 'Seite nicht gefunden' : 'Page not found'} | Afterglow`,
      robots: 'noindex',
    });
    expect(valuesOf(head, 'canonical')).toEqual([]);
  });
}

test('a prerendered file has URLs on the public origin, never on the build machine', async () => {
  const file = new URL('../../../out/demo/browser/blog/warm-light/index.html', import.meta.url);
  const html = await readFile(file, 'utf8');
  expect(html).toContain('content="https://shop.example/social/warm-light.jpg"');
  expect(html).toContain('href="https://shop.example/blog/warm-light"');
  expect(html.slice(0, html.indexOf('</head>'))).not.toMatch(/localhost|127\.0\.0\.1/);
});
