import type { Head } from 'ngx-seo-head/core';
import { readHead, summaryOf } from '../support/head';
import { expect, test } from '../support/test';

declare global {
  interface Window {
    head: Head;
  }
}

test.beforeEach(({ page }) => page.goto(new URL('plain.html', import.meta.url).href));

test('a plain page sets, pushes, removes and resets, and ends as it began', async ({ page }) => {
  const tags = async () => summaryOf(await readHead(page));
  const html = await page.content();
  const nodes = await page.evaluateHandle(() => [...document.head.childNodes]);

  for (const round of ['first', 'after a reset']) {
    await test.step(`${round}: set`, async () => {
      await page.evaluate(() => {
        window.head.title = 'Lamps <b> & shades';
        window.head.base = './shop/';
        window.head.meta.set({ name: 'description', content: 'Changed' });
        window.head.link.set({ rel: 'canonical', href: 'https://shop.example/one' });
        window.head.link.set({ rel: 'canonical', href: 'https://shop.example/two' });
      });
      expect(await tags()).toMatchObject({
        title: 'Lamps <b> & shades',
        base: './shop/',
        description: 'Changed',
        canonical: 'https://shop.example/two',
      });
      expect(await page.evaluate(() => [window.head.title, window.head.base])).toEqual([
        'Lamps <b> & shades',
        './shop/',
      ]);
    });

    await test.step(`${round}: push`, async () => {
      await page.evaluate(() => {
        window.head.meta.push([
          { property: 'article:tag', content: 'brass' },
          { property: 'article:tag', content: 'glass' },
        ]);
        window.head.link.push([{ rel: 'help', href: 'help.html' }]);
      });
      expect(await tags()).toMatchObject({
        'article:tag': ['found', 'brass', 'glass'],
        help: 'help.html',
      });
    });

    await test.step(`${round}: remove`, async () => {
      await page.evaluate(() => {
        window.head.meta.remove({ property: 'article:tag', content: 'found' });
        window.head.meta.remove({ name: 'rating' });
        window.head.link.remove({ rel: 'license' });
        window.head.link.remove({ rel: 'canonical' });
      });
      const left = await tags();
      expect(left['article:tag']).toEqual(['brass', 'glass']);
      for (const key of ['rating', 'license', 'canonical']) expect(left).not.toHaveProperty(key);
    });

    await test.step(`${round}: reset`, async () => {
      await page.evaluate(() => window.head.reset());
      expect(await page.content()).toBe(html);
      expect(
        await nodes.evaluate((found) =>
          found.every((node, index) => node === document.head.childNodes[index]),
        ),
        'the very same nodes',
      ).toBe(true);
    });
  }
});

test('a refused tag is thrown, and the rest of the call is written', async ({ page }) => {
  await expect(
    page.evaluate(() =>
      window.head.link.push([
        { rel: 'stylesheet', href: 'data:text/css,', onload: 'document.title = "Ran"' },
        { rel: 'help', href: 'help.html' },
      ]),
    ),
  ).rejects.toThrow('onload');
  const tags = summaryOf(await readHead(page));
  expect(tags).toMatchObject({ title: 'Plain page', help: 'help.html' });
  expect(tags).not.toHaveProperty('stylesheet');
});
