import { jsonLdOf, readHead, readServerHead, summaryOf, valuesOf } from '../support/head';
import { openHydrated } from '../support/navigation';
import { expect, test } from '../support/test';
import { recordFixtureWrites, visit } from './fixture';

test("index.html's description returns after a server-rendered page overrode it", async ({
  page,
}) => {
  expect(valuesOf(await readServerHead(page, '/described'), 'description')).toEqual([
    'Own description',
  ]);
  const writes = await recordFixtureWrites(page);
  await openHydrated(page, '/described');
  expect(await writes()).toEqual([]);

  await visit(page, '/');
  expect(valuesOf(await readHead(page), 'description')).toEqual(['Static description']);
  await visit(page, '/described');
  expect(valuesOf(await readHead(page), 'description')).toEqual(['Own description']);
  expect(
    (await writes()).filter((write) => /^(added|removed).* name="description"/.test(write)),
    'it is one element throughout',
  ).toEqual([]);
});

test('a lazy page hydrates onto the elements the server wrote, none twice', async ({ page }) => {
  const writes = await recordFixtureWrites(page);
  await openHydrated(page, '/lazy');

  expect(await writes()).toEqual([]);
  const head = await readHead(page);
  expect(summaryOf(head)).toMatchObject({
    title: 'Lazy',
    description: 'About Lazy',
    canonical: 'https://fixture.example/lazy',
    'og:image': ['https://fixture.example/one.png', 'https://fixture.example/two.png'],
    'article:tag': ['brass', 'glass'],
  });
  expect(jsonLdOf(head)).toMatchObject([{ name: 'One' }, { name: 'Two' }]);

  await visit(page, '/');
  const next = await readHead(page);
  for (const key of ['og:image', 'article:tag', 'application/ld+json']) {
    expect(valuesOf(next, key), `${key} was adopted, so it leaves with the page`).toEqual([]);
  }
});

for (const shape of ['binding', 'block']) {
  test(`the server's title stays while the data of a ${shape} is two seconds late`, async ({
    page,
  }) => {
    const writes = await recordFixtureWrites(page);
    await openHydrated(page, `/late/${shape}`);
    await expect(page).toHaveTitle('Lamp');

    await expect(page.getByRole('heading')).toHaveText('Arrived');
    await expect(page).toHaveTitle('Lamp');
    expect(await writes()).toEqual([]);
  });
}

test("the server's tags stay for a block that never hydrates, until the page is left", async ({
  page,
}) => {
  const writes = await recordFixtureWrites(page);
  await openHydrated(page, '/deferred/never');
  await page.getByRole('button').click();
  await page.evaluate(() => window.fixture.app.whenStable());
  await expect(page).toHaveTitle('Lamp');
  expect(await writes()).toEqual([]);

  await visit(page, '/');
  const head = await readHead(page);
  expect(summaryOf(head)).toMatchObject({
    title: 'Default title',
    description: 'Static description',
  });
  expect(jsonLdOf(head)).toEqual([]);
});

test("a block that hydrates on interaction takes over the server's tags", async ({ page }) => {
  const writes = await recordFixtureWrites(page);
  await openHydrated(page, '/deferred/interaction');
  await expect(page).toHaveTitle('Lamp');
  expect(await writes()).toEqual([]);

  await page.getByRole('button').click();
  await expect(page).toHaveTitle('Renamed');
  expect(jsonLdOf(await readHead(page))).toMatchObject([{ name: 'Renamed' }]);
});
