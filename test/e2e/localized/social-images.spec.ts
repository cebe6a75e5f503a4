import { expect, test } from '@playwright/test';

test('each language of a localized build under a base has its own cards', async ({ request }) => {
  const tags = new Set<string>();
  for (const page of ['en/', 'de/', 'en/offers', 'de/offers']) {
    const html = await (await request.get(`/shop/${page}`)).text();
    const [, card] = /"og:image" content="https:\/\/shop\.example([^"]+)/.exec(html)!;
    expect(card).toContain(`/shop/${page.slice(0, 3)}social/${page.slice(3) || 'index'}.png?v=`);
    const headers = (await request.get(card)).headers();
    expect(headers['cache-control'], card).toContain('immutable');
    tags.add(headers['etag']);
  }
  expect(tags.size).toBe(4);
});
