import type { Page } from '@playwright/test';
import { readHead, readServerHead, summaryOf } from '../support/head';
import { recordHeadWrites } from '../support/head-writes';
import type { FeatureName } from './app/setup';
import { countTags, engineStarted, expect, headWhenStable, test, visit } from './lazy-test';

const features: FeatureName[] = ['breadcrumbs', 'locales', 'graph'];

/**
 * From now on, counts the runs of code that change the head, and lists what they undo or overwrite
 * of their own changes. One write is one run, with nothing changed twice.
 */
async function watchWrites(page: Page) {
  const result = await page.evaluateHandle(() => {
    const seen = { runs: 0, changedTwice: [] as string[] };
    const changes = new Map<Node, string[]>();
    const note = (node: Node, change: string) => {
      const earlier = changes.get(node) ?? [];
      if (earlier.includes(change) || earlier.includes('added')) {
        seen.changedTwice.push(`${change}: ${(node as Element).outerHTML ?? node.textContent}`);
      }
      changes.set(node, [...earlier, change]);
    };
    new MutationObserver((records) => {
      seen.runs++;
      for (const { type, target, attributeName, addedNodes, removedNodes } of records) {
        if (type === 'childList' && target === document.head) {
          removedNodes.forEach((node) => note(node, 'removed'));
          addedNodes.forEach((node) => note(node, 'added'));
        } else if (type !== 'childList' || addedNodes.length) {
          note(target, attributeName ?? 'text');
        }
      }
    }).observe(document.head, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    return seen;
  });
  return () => result.jsonValue();
}

test.beforeEach(async ({ page, chunks }) => {
  await page.clock.install();
  chunks.hold();
});

// `/about` has a bare `Route.title`, which Angular's default strategy would write with no template.
for (const [url, title] of [
  ['/about', 'About | Shop'],
  ['/lamps/Dune', 'Dune | Shop'],
  ['/cart', 'Your cart | Shop'],
]) {
  test(`hydration of ${url} writes nothing, before the engine or after`, async ({
    page,
    chunks,
    open,
  }) => {
    const writes = await recordHeadWrites(page);
    await open(url, { features });
    await chunks.expectRequested();
    await expect(page.locator('[ngh]')).toHaveCount(0);
    await page.clock.runFor(10_000);
    await expect(page).toHaveTitle(title);
    expect(await writes()).toEqual([]);

    chunks.release();
    await engineStarted(page);
    expect(await writes()).toEqual([]);
    expect(await readHead(page)).toEqual(await readServerHead(page, url));
  });
}

test('navigation does not wait for the engine, and whenStable() does', async ({
  page,
  chunks,
  open,
}) => {
  await open('/about');
  await visit(page, '/lamps/Dune', 'Dune');
  const state = await page.evaluateHandle(() => {
    const state = { isStable: false };
    window.lazy.app.whenStable().then(() => (state.isStable = true));
    return state;
  });
  await page.clock.runFor(60_000);
  expect(await state.jsonValue()).toEqual({ isStable: false });

  const head = headWhenStable(page);
  chunks.release();
  expect(await head).toEqual(await readServerHead(page, '/lamps/Dune'));
});

test('tags() is empty until the engine is there', async ({ page, chunks, open }) => {
  await open('/lamps/Dune');
  expect(await countTags(page)).toBe(0);
  await visit(page, '/about', 'About');
  await page.evaluate(() => window.lazy.seo.patch({ title: 'Patched' }));
  expect(await countTags(page)).toBe(0);

  chunks.release();
  await engineStarted(page);
  expect(await page.evaluate(() => window.lazy.seo.tags())).toContainEqual(
    expect.objectContaining({ type: 'title', content: 'Patched | Shop' }),
  );
});

test('a call counts with its fields as they were, on the page where it was made', async ({
  page,
  chunks,
  open,
}) => {
  await open('/about');
  await page.evaluate(() => window.lazy.seo.patch({ twitterSite: '@about' }));
  await visit(page, '/cart', 'Cart');
  await page.evaluate(() => {
    const image = { url: new URL('https://lazy.example/cart.png'), alt: 'A cart' };
    const fields = { authors: ['Ada'], image };
    window.lazy.seo.patch(fields);
    fields.authors[0] = 'Changed';
    image.alt = 'Changed';
    image.url.pathname = '/changed.png';
  });

  chunks.release();
  const tags = summaryOf(await headWhenStable(page));
  expect(tags).toMatchObject({
    // From the page's own calls.
    title: 'Your cart | Shop',
    description: 'Two lamps',
    keywords: 'brass',
    robots: 'noindex',
    // From the call with no owner.
    author: 'Ada',
    'og:image': 'https://lazy.example/cart.png',
    'og:image:alt': 'A cart',
  });
  expect(tags['twitter:site']).toBeUndefined();
});

const HISTORIES: Record<string, Record<string, string>> = {
  'pages of each kind': { '/cart': 'Cart', '/about': 'About', '/lamps/Moon': 'Moon' },
  'a redirect': { '/lamps/Moon': 'Moon', '/shop': 'Lamps' },
  'leaving a page that uses Title and Meta': { '/old': 'Old', '/': 'Home' },
  'reaching a page that uses Title and Meta': { '/about': 'About', '/old': 'Old' },
};

for (const render of ['server', 'browser'] as const) {
  for (const [name, history] of Object.entries(HISTORIES)) {
    test(`after ${name}, a page that the ${render} rendered gets a fresh render's head in one write`, async ({
      page,
      chunks,
      open,
      choose,
    }) => {
      await choose({ features });
      const served = await readServerHead(page, Object.keys(history).at(-1)!);
      await open('/lamps/Dune', { render, features });
      await expect(page.getByRole('heading')).toHaveText('Dune');
      for (const [url, heading] of Object.entries(history)) await visit(page, url, heading);
      await page.clock.runFor(60_000);

      const writes = await watchWrites(page);
      const head = headWhenStable(page);
      chunks.release();
      expect(await head).toEqual(served);
      await page.clock.runFor(10_000);
      expect(await writes()).toEqual({ runs: 1, changedTwice: [] });
    });
  }
}
