import { expect, test } from '../support/test';
import { choose, open, proxy, readTags, servedTags, SITE, visit } from './host';

function replacing(pattern: RegExp, replacement: string) {
  return (html: string) => {
    expect(html).toMatch(pattern);
    return html.replace(pattern, replacement);
  };
}

test('the noindex that an old first page sets with Meta ends with that page', async ({ page }) => {
  expect(await servedTags(page, '/old')).toMatchObject({ robots: 'noindex' });
  await open(page, '/old');
  expect(await readTags(page)).toEqual(await servedTags(page, '/old'));

  for (const url of ['/lamps', '/sale', '/cart', '/old', '/lamps']) {
    await visit(page, url);
    expect(await readTags(page), url).toEqual(await servedTags(page, url));
  }
  expect(await readTags(page)).not.toHaveProperty('robots');
});

for (const { writer, url, robots } of [
  { writer: 'a source', url: '/sale', robots: 'noarchive' },
  { writer: 'Meta', url: '/old', robots: 'noindex' },
]) {
  test(`an early script's edit of the robots tag from ${writer} ends with its page`, async ({
    page,
  }) => {
    const edit = `<script>
      const robots = document.querySelector('[name=robots]');
      document.body.dataset.edited = robots.content += ', nofollow';
    </script>`;
    await proxy(page, url, replacing(/<\/body>/, `${edit}$&`));
    await open(page, url);
    await expect(page.locator('body')).toHaveAttribute('data-edited', `${robots}, nofollow`);

    await visit(page, '/lamps');
    expect(await readTags(page)).toEqual(await servedTags(page, '/lamps'));
    await visit(page, url);
    expect(await readTags(page)).toEqual(await servedTags(page, url));
  });
}

test("the server's error head goes when the browser's request succeeds", async ({ page }) => {
  expect((await page.request.get('/stock')).status()).toBe(404);
  expect(await servedTags(page, '/stock')).toMatchObject({ title: 'Not found', robots: 'noindex' });

  await page.route('/api/stock', (route) => route.fulfill({ json: { name: 'Heron' } }));
  await open(page, '/stock');
  await expect(page.getByRole('heading')).toHaveText('Heron');
  const hydrated = await readTags(page);
  expect(hydrated).toMatchObject({ title: 'Heron', canonical: `${SITE}/stock` });

  await visit(page, '/lamps');
  await visit(page, '/stock');
  expect(hydrated).toEqual(await readTags(page));
  expect(hydrated).not.toHaveProperty('robots');
});

test("the server's error head stays when the browser's request fails too", async ({ page }) => {
  await open(page, '/stock');
  await expect(page.getByRole('heading')).toHaveText('Not found');
  expect(await readTags(page)).toEqual(await servedTags(page, '/stock'));
});

test('no tag outlives its page when a proxy strips the state script', async ({ page }) => {
  await proxy(page, '/', replacing(/<script id="ng-state".*?<\/script>/s, ''));
  await open(page, '/');
  expect(await readTags(page)).toEqual(await servedTags(page, '/'));

  for (const url of ['/old', '/lamps']) {
    await visit(page, url);
    expect(await readTags(page), url).toEqual(await servedTags(page, url));
  }
});

test("no tag outlives its page when a proxy strips the head's comments", async ({ page }) => {
  await proxy(page, '/', replacing(/<!--!seo.*?-->/s, ''));
  await open(page, '/');
  expect.soft(await readTags(page)).toEqual(await servedTags(page, '/'));

  await visit(page, '/lamps');
  expect(await readTags(page)).toEqual(await servedTags(page, '/lamps'));
});

for (const url of ['/lamps', '/old']) {
  test(`${url} has no tag of the home page, whose HTML is served for every URL`, async ({
    page,
  }) => {
    const home = await (await page.request.get('/')).text();
    expect(home).toContain('welcome');
    await proxy(page, url, () => home);
    await open(page, url);
    expect(await readTags(page)).toEqual(await servedTags(page, url));

    await visit(page, '/');
    expect(await readTags(page)).toEqual(await servedTags(page, '/'));
  });

  test(`${url} has no tag of the home page, whose HTML is the server's template`, async ({
    page,
  }) => {
    const [own, cart] = [await servedTags(page, url), await servedTags(page, '/cart')];
    await choose(page, { render: 'over-home', library: 'first' });
    expect(await servedTags(page, url)).toEqual(own);

    await open(page, url);
    expect(await readTags(page)).toEqual(own);
    await visit(page, '/cart');
    expect(await readTags(page)).toEqual(cart);
  });
}
