import { openHydrated } from '../support/navigation';
import { expect, test } from '../support/test';
import { recordTitles } from '../support/titles';
import { recordFixtureWrites } from './fixture';

// Other tests pass when these recorders see nothing, so they have to be shown to see.
test('the recorders see writes that are undone in the same task', async ({ page }) => {
  const writes = await recordFixtureWrites(page);
  await openHydrated(page, '/a');
  const titles = await recordTitles(page);

  await page.evaluate(() => {
    document.title = 'Flash';
    document.title = 'A';
    document.head.appendChild(document.createElement('meta')).remove();
    document.documentElement.lang = 'en';
  });

  expect(await titles()).toEqual(['A', 'Flash', 'A']);
  expect((await writes()).map((write) => write.split(':')[0])).toEqual([
    'set text',
    'set text',
    'added',
    'removed',
    'set lang',
  ]);
});
