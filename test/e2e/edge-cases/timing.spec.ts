import { readServerHead, summaryOf } from '../support/head';
import { openHydrated } from '../support/navigation';
import { expect, test } from '../support/test';
import { recordTitles } from '../support/titles';
import { visit } from './fixture';

test('the title goes from one page to the next with nothing between', async ({ page }) => {
  await openHydrated(page, '/a');
  const titles = await recordTitles(page);
  await visit(page, '/b');
  await visit(page, '/lazy');
  await visit(page, '/a');
  expect(await titles()).toEqual(['A', 'B', 'Lazy', 'A']);
});

for (const [path, source] of [
  ['/slow-http', 'HttpClient call'],
  ['/slow-resource', 'resource'],
]) {
  test(`tags from a slow ${source} are in the server's HTML`, async ({ page }) => {
    expect(summaryOf(await readServerHead(page, path))).toMatchObject({
      title: 'Lamp',
      description: 'About Lamp',
      'og:title': 'Lamp',
    });
  });
}
