import { Readable } from 'node:stream';
import robotsParser from 'robots-parser';
import { parseSitemap } from 'sitemap';
import { navigate, openHydrated } from '../support/navigation';
import { expect, test } from '../support/test';
import { german, INDEXABLE, SITE, versionsOf } from './pages';

const QUERY = '?utm_source=x&tag=a&tag=gr%C3%BCn';

test('the server lists exactly the indexable pages, and names that sitemap in robots.txt', async ({
  request,
}) => {
  const robots = robotsParser(
    `${SITE}/robots.txt`,
    await (await request.get('/robots.txt')).text(),
  );
  expect([robots.isAllowed(`${SITE}/lamps`), robots.getSitemaps()]).toEqual([
    true,
    [`${SITE}/sitemap.xml`],
  ]);

  const pages = await parseSitemap(Readable.from(await (await request.get('/sitemap.xml')).text()));
  expect(pages.map(({ url }) => url)).toEqual(INDEXABLE.map((path) => SITE + path).sort());
  expect(pages.find(({ url }) => url.endsWith('/dune'))!.img).toEqual([
    { url: `${SITE}/social/dune.jpg` },
  ]);
});

test("the sitemap has each page's versions", async ({ request }) => {
  const pages = await parseSitemap(Readable.from(await (await request.get('/sitemap.xml')).text()));
  for (const path of INDEXABLE) {
    const { links } = pages.find(({ url }) => url === SITE + path)!;
    const versions = links.map(({ lang, url }) => `${lang} ${url}`);
    expect.soft(versions.sort(), path).toEqual(versionsOf(path).sort());
  }
});

test('each German URL from before the paths were translated answers 301 to its page', async ({
  request,
}) => {
  for (const path of [
    '/lamps',
    ...['dune', 'heron', 'moon', 'pleat', 'clerk', 'ember'].map((slug) => `/lamps/${slug}`),
    '/blog',
    ...['warm-light', 'three-lamps', 'pendant-height'].map((slug) => `/blog/${slug}`),
    '/about',
    '/delivery',
    '/cart',
  ]) {
    for (const query of ['', QUERY]) {
      const moved = await request.get(`/de${path}${query}`, { maxRedirects: 0 });
      expect
        .soft([moved.status(), moved.headers()['location']], path)
        .toEqual([301, german(path) + query]);
    }
    expect.soft((await request.get(german(path), { maxRedirects: 0 })).status(), path).toBe(200);
  }
});

test('a moved page answers 301, and is a navigation in the browser', async ({ page }) => {
  const response = await page.request.get('/shipping', { maxRedirects: 0 });
  expect([response.status(), response.headers()['location']]).toEqual([301, '/delivery']);
  await openHydrated(page, '/');
  await navigate(page, '/shipping');
  await expect(page).toHaveURL('/delivery');
});

test('a moved page keeps its query and its fragment', async ({ page }) => {
  await openHydrated(page, `/shipping${QUERY}#returns`);
  await expect(page).toHaveURL(`/delivery${QUERY}#returns`);
  await navigate(page, `/de/lamps/dune${QUERY}#top`);
  await expect(page).toHaveURL(`/de/leuchten/tischleuchte-dune${QUERY}#top`);
});
