import { expect, test } from '@playwright/test';

test('the server of a localized build under a base lists each page of each language', async ({
  request,
}) => {
  const xml = await (await request.get('/shop/sitemap.xml')).text();
  expect(xml.match(/(?<=<loc>)[^<]+/g)).toEqual(
    ['de', 'en'].flatMap((code) =>
      ['', 'about', 'offers'].map((route) => `https://shop.example/shop/${code}/${route}`),
    ),
  );
});
