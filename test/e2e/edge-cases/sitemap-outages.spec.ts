import { APIRequestContext, expect, test } from '@playwright/test';
import { randomUUID } from 'node:crypto';

/** Gives a function that builds a new shop's sitemap with the real engine. */
function shopOf(request: APIRequestContext) {
  const address = `/api/shops/${randomUUID()}`;
  return async (data: object): Promise<{ urls: string[]; errors: string[] }> => {
    const { xml, errors } = await (await request.post(address, { data })).json();
    return { urls: xml.match(/(?<=<loc>https:\/\/fixture\.example)[^<]+/g) ?? [], errors };
  };
}

test.slow();

test('the last good sitemap stays while the API under a resolver is down', async ({ request }) => {
  const build = shopOf(request);
  const good = await build({ lamps: 50 });
  expect([good.urls.length, good.errors]).toEqual([51, []]);
  expect(await build({ lamps: 50, isDown: true })).toEqual({
    urls: good.urls,
    errors: [expect.stringMatching(/not built: https:\/\/fixture\.example\/lamps\/\d+: .*null/)],
  });
});

test('a first build reports the linked pages whose resolver fails', async ({ request }) => {
  expect(await shopOf(request)({ lamps: 5, isDown: true })).toEqual({
    urls: ['/lamps'],
    errors: [expect.stringMatching(/lacks 5 linked pages.*example\/lamps\/0/)],
  });
});

test('a page that is gone leaves the sitemap', async ({ request }) => {
  const build = shopOf(request);
  await build({ lamps: 3 });
  expect(await build({ lamps: 3, statuses: { 1: [404] } })).toEqual({
    urls: ['/lamps', '/lamps/0', '/lamps/2'],
    errors: [],
  });
});

test('a source that gave 1,000 URLs and now gives none is reported', async ({ request }) => {
  const build = shopOf(request);
  await build({ lamps: 1, posts: 1000 });
  expect((await build({ lamps: 1, posts: 0 })).errors).toEqual([
    expect.stringMatching(/sources\[0\].* went from 1,000 URLs to 0/),
  ]);
});

test('a page that answers 503 once is tried again', async ({ request }) => {
  const { urls, errors } = await shopOf(request)({ lamps: 20, statuses: { 7: [503] } });
  expect([urls.length, errors]).toEqual([21, []]);
});
