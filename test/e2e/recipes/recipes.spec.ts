import type { Page } from '@playwright/test';
import { parseHead, readHead, readServerHead, summaryOf } from '../support/head';
import { navigate, openHydrated } from '../support/navigation';
import { expect, test } from '../support/test';

const SITE = 'https://shop.example';

/** What a crawler gets, while the API is in some state. */
async function crawl(page: Page, path: string, api = '') {
  const response = await page.request.get(path, { headers: { 'X-Api': api } });
  const head = await parseHead(page, await response.text());
  const { title, robots, canonical } = summaryOf(head);
  const languages = head.elements.flatMap(({ attrs }) => attrs['hreflang'] ?? []);
  return { status: response.status(), title, robots, canonical, languages };
}

const RECIPES = {
  httpResource: ['/lamps/oak', 'Oak lamp'],
  'the async pipe': ['/async/lamps/oak', 'Oak lamp'],
  'a resolver': ['/resolver/lamps/oak', 'Oak lamp'],
  'a promise': ['/promise', 'Oak lamp'],
  'a CMS': ['/blog/oak', 'Oak lamp'],
  languages: ['/languages/lamps/oak', 'Oak lamp'],
  'a list': ['/recipes?page=2', 'Recipes, page 2'],
};

for (const [name, [path, title]] of Object.entries(RECIPES)) {
  test(`the recipe with ${name} has the right status and head, whatever the API does`, async ({
    page,
  }) => {
    const states = ['answers', 'lacks the item', 'fails', 'hangs', 'drops the connection'];
    const outage = { status: 503, robots: undefined };
    expect(await Promise.all(states.map((state) => crawl(page, path, state)))).toMatchObject([
      { status: 200, title, robots: undefined, canonical: SITE + path },
      { status: 404, robots: 'noindex', canonical: undefined },
      outage,
      outage,
      outage,
    ]);
  });
}

test("the languages' list of lamps answers 503 in an outage", async ({ page }) => {
  const answers = await Promise.all(
    ['', 'fails', 'hangs'].map((api) => crawl(page, '/languages', api)),
  );
  expect(answers.map(({ status }) => status)).toEqual([200, 503, 503]);
});

test('an address with no route, and an item that is null, are not found', async ({ page }) => {
  for (const path of [
    '/no/such/page?error=denied',
    '/no/such/page',
    '/lamps/null',
    '/async/lamps/null',
    '/resolver/lamps/null',
  ])
    expect(await crawl(page, path), path).toMatchObject({ status: 404, title: 'Not found' });
});

test('each page of a list has its own canonical and title, and names the languages that have it', async ({
  page,
}) => {
  const found = (title: string, path: string, ...languages: string[]) => ({
    status: 200,
    title,
    canonical: SITE + path,
    languages,
  });
  const missing = { status: 404, canonical: undefined, languages: [] };
  for (const [path, expected] of Object.entries({
    '/recipes?page=1': found('Recipes', '/recipes', 'en', 'de'),
    '/recipes?page=2&ref=x': found('Recipes, page 2', '/recipes?page=2', 'en', 'de'),
    '/recipes?page=3': found('Recipes, page 3', '/recipes?page=3', 'en'),
    '/de/recipes?page=2': found('Recipes, page 2', '/de/recipes?page=2', 'en', 'de'),
    '/lamps/oak?page=7': found('Oak lamp', '/lamps/oak', 'en', 'de'),
    '/de/recipes?page=3': missing,
    '/recipes?page=4': missing,
    '/recipes?page=abc': missing,
    '/recipes?page=02': missing,
  }))
    expect.soft(await crawl(page, path), path).toMatchObject(expected);
});

test('in a browser, each page gets the head that the server sends, after any of the others', async ({
  page,
  errors,
}) => {
  const lamps = ['oak', 'gone', 'down', 'oak'];
  const paths = [
    ...['', '/async', '/resolver'].flatMap((way) => lamps.map((lamp) => `${way}/lamps/${lamp}`)),
    ...[3, 4, 2, 'abc', 1].map((number) => `/recipes?page=${number}`),
  ];
  await openHydrated(page, '/recipes');
  for (const path of paths) {
    const served = await readServerHead(page, path);
    await navigate(page, path);
    await expect.poll(() => readHead(page), { message: path }).toEqual(served);
  }
  // The browser logs each of those that the API failed.
  expect(errors.splice(0).filter((text) => !text.includes('status of 500'))).toEqual([]);
});
