import { APIRequestContext, expect, test } from '@playwright/test';
import scrape from 'open-graph-scraper';
import { INDEXABLE, SITE } from './pages';

type Card = Awaited<ReturnType<typeof scrape>>['result'];

/** With its fallbacks off, the scraper can't make up for a missing tag from the rest of the page. */
async function cardOf(request: APIRequestContext, path: string): Promise<Card> {
  const html = await (await request.get(path)).text();
  return (await scrape({ html, onlyGetOpenGraphInfo: true })).result;
}

test('a link-preview client reads the card of a lamp', async ({ request }) => {
  const url = 'https://shop.example/social/moon.jpg';
  const alt = 'A glowing glass globe hanging against a midnight blue wall';
  expect(await cardOf(request, '/lamps/moon')).toMatchObject({
    ogTitle: 'Moon pendant lamp: An even glow all round',
    ogDescription: expect.stringMatching(/^A globe of opal glass/),
    ogUrl: 'https://shop.example/lamps/moon',
    ogType: 'website',
    ogSiteName: 'Afterglow',
    ogLocale: 'en_GB',
    ogImage: [{ url, alt, width: '1200', height: '630' }],
    twitterCard: 'summary_large_image',
    twitterImage: [{ url, alt }],
  });
});

test('a link-preview client reads the card of a prerendered post', async ({ request }) => {
  expect(await cardOf(request, '/blog/three-lamps')).toMatchObject({
    ogTitle: 'Why every room needs three lamps',
    ogUrl: 'https://shop.example/blog/three-lamps',
    ogType: 'article',
    articlePublishedTime: expect.stringMatching(/^2026-02-05/),
    ogImage: [{ url: 'https://shop.example/social/three-lamps.jpg' }],
  });
});

test('every social image exists, at the size its tags state', async ({ page, request }) => {
  for (const path of INDEXABLE) {
    const [image] = (await cardOf(request, path)).ogImage ?? [];
    expect(image, path).toMatchObject({ width: '1200', height: '630', alt: expect.any(String) });
    const { origin, pathname } = new URL(image.url);
    expect(origin, path).toBe(SITE);

    const response = await page.goto(pathname);
    expect(response?.headers()['content-type'], pathname).toMatch(/^image\/(png|jpeg)$/);
    await expect(page.locator('img')).toHaveJSProperty('naturalWidth', 1200);
    await expect(page.locator('img')).toHaveJSProperty('naturalHeight', 630);
  }
});
