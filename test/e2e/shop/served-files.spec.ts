import { Readable } from 'node:stream';
import robotsParser from 'robots-parser';
import { parseSitemap } from 'sitemap';
import { navigate, openHydrated } from '../support/navigation';
import { expect, test } from '../support/test';
import { INDEXABLE, SITE } from './pages';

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

test('a moved page answers 301, and is a navigation in the browser', async ({ page }) => {
  const response = await page.request.get('/shipping', { maxRedirects: 0 });
  expect([response.status(), response.headers()['location']]).toEqual([301, '/delivery']);
  await openHydrated(page, '/');
  await navigate(page, '/shipping');
  await expect(page).toHaveURL('/delivery');
});
