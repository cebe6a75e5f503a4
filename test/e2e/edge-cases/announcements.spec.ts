import { recordAnnouncements } from '../support/announcements';
import { openHydrated } from '../support/navigation';
import { expect, test } from '../support/test';
import { visit } from './fixture';

for (const path of ['/lazy', '/slow-resource', '/late/block']) {
  test(`a first load of ${path} is not announced`, async ({ page }) => {
    const announced = await recordAnnouncements(page);
    await openHydrated(page, `${path}?announcements`);
    expect(await announced()).toEqual([]);
  });
}

for (const path of ['/slow-http', '/slow-resource']) {
  test(`${path} is announced once, by the title that its data gives`, async ({ page }) => {
    const announced = await recordAnnouncements(page);
    await openHydrated(page, '/a?announcements');
    await visit(page, path);
    expect(await announced()).toEqual(['Lamp']);
  });
}

test("data that Angular could not know was coming is announced once, after the route's title", async ({
  page,
}) => {
  const announced = await recordAnnouncements(page);
  await openHydrated(page, '/a?announcements');
  await visit(page, '/late/block');
  expect(await announced()).toEqual(['Item', 'Lamp']);
});

test('a new query, or a title that changes on the same page, is not announced', async ({
  page,
}) => {
  const announced = await recordAnnouncements(page);
  await openHydrated(page, '/b?announcements');
  await visit(page, '/a');
  expect(await announced()).toEqual(['A']);

  await visit(page, '/a?page=2');
  expect(await announced()).toEqual(['A']);
  await page.getByRole('button').click();
  await expect(page).toHaveTitle('Renamed');
  expect(await announced()).toEqual(['A']);
});
