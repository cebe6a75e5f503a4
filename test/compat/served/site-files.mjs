import { Readable } from 'node:stream';
import { expect, test } from '@playwright/test';
import robotsParser from 'robots-parser';
import { parseSitemap } from 'sitemap';

const SITE = 'https://shop.example';

test('the sitemap lists the indexable pages that links lead to', async ({ request }) => {
  const response = await request.get('/sitemap.xml');
  expect(response.status(), await response.text()).toBe(200);
  expect(response.headers()['content-type']).toContain('xml');
  const entries = await parseSitemap(Readable.from([await response.text()]));
  expect(entries.map(({ url }) => url).sort()).toEqual(
    ['/', '/about', '/lamp', '/shelf/7'].map((path) => SITE + path),
  );
});

test('robots.txt allows the site, and names the sitemap', async ({ request }) => {
  const response = await request.get('/robots.txt');
  expect(response.status()).toBe(200);
  expect(response.headers()['content-type']).toContain('text/plain');
  const robots = robotsParser(`${SITE}/robots.txt`, await response.text());
  expect(robots.getSitemaps()).toEqual([`${SITE}/sitemap.xml`]);
  expect(robots.isAllowed(`${SITE}/about`, 'Googlebot')).toBe(true);
});

test('the card that a page names is drawn, and may be kept for good', async ({ request }) => {
  for (const path of ['/', '/about', '/shelf/7']) {
    const html = await (await request.get(path)).text();
    const [, card] = /"og:image" content="https:\/\/shop\.example([^"]+)/.exec(html);
    const response = await request.get(card);
    expect(response.headers(), card).toMatchObject({
      'content-type': 'image/png',
      'cache-control': expect.stringContaining('immutable'),
    });
  }
});
