import { expect, test } from '@playwright/test';
import { pathToFileURL } from 'node:url';

const SITE = 'https://shop.example';

test('the card of a page whose resolver throws is a 500, and is reported', async ({ baseURL }) => {
  const entry = pathToFileURL('dist/fesm2022/ngx-seo-head-images.mjs').href;
  const errors: string[] = [];
  const cards = (await import(entry)).createImageHandler({
    siteUrl: SITE,
    onError: ({ message }: Error) => errors.push(message),
    render: async ({ url }: Request) => {
      const headers = { cookie: 'host=noted-errors' };
      const response = await fetch(url.replace(SITE, baseURL!), { headers });
      // This server sends the engine's `null` as an empty 404.
      return response.status === 404 && !(await response.clone().text()) ? null : response;
    },
  });
  const statusOf = async (page: string): Promise<number> =>
    (await cards(new Request(`${SITE}/social/${page}.png?v=abc1234`))).status;

  expect([await statusOf('index'), await statusOf('broken')]).toEqual([200, 500]);
  expect(errors).toEqual([expect.stringMatching(/the card of \/broken was not drawn: .*resolver/)]);
});
