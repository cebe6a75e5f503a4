import type { Locator, Page, Route } from '@playwright/test';
import { navigate } from '../support/navigation';
import { launcherOf, openInspector } from './inspector';
import { expect, test } from './local-test';

const HOUR = 3_600_000;

/** Goes to a lamp whose image gets this answer. From then on, only the test moves the clock far. */
async function openMoon(page: Page, answer: (route: Route) => unknown): Promise<Locator> {
  await page.clock.install();
  const panel = await openInspector(page);
  await page.route('**/social/moon.jpg', answer);
  await navigate(page, '/lamps/moon');
  return panel;
}

async function expectImageToShow(page: Page, panel: Locator): Promise<void> {
  await expect(launcherOf(page)).toHaveAccessibleName('SEO inspector, no findings');
  await panel.getByRole('tab', { name: 'Previews' }).click();
  await expect(panel.locator('img:visible')).toHaveCount(2);
  await expect(panel.locator('img').last()).toHaveJSProperty('naturalWidth', 1200);
  await expect(panel).not.toContainText('The image');
}

test('an image that fails and then loads is no finding, and shows in both cards', async ({
  page,
}) => {
  let isThere = false;
  const panel = await openMoon(page, (route) =>
    isThere ? route.continue() : route.fulfill({ status: 404 }),
  );
  await expect(panel.getByText('The image did not load')).toHaveCount(2);
  await expect(launcherOf(page)).toHaveAccessibleName('SEO inspector, 1 finding');
  isThere = true;
  await page.clock.fastForward(HOUR);
  await expectImageToShow(page, panel);
});

test('a missing image is asked for a few times, and then only when the developer acts', async ({
  page,
}) => {
  let requests = 0;
  let isThere = false;
  const panel = await openMoon(page, (route) => {
    requests++;
    return isThere ? route.continue() : route.fulfill({ status: 404 });
  });
  await expect(launcherOf(page)).toHaveAccessibleName('SEO inspector, 1 finding');
  const waitAnHour = async () => {
    await page.clock.fastForward(HOUR);
    // A round trip, in which a request for the image would fail too.
    await page.evaluate(() => fetch('/favicon.svg').then(({ ok }) => ok));
    return requests;
  };
  await expect.poll(waitAnHour, { intervals: [0] }).toBe(6);
  expect([await waitAnHour(), await waitAnHour()]).toEqual([6, 6]);

  const failed = page.waitForResponse('**/social/moon.jpg');
  await panel.getByRole('tab', { name: 'Findings' }).click();
  await failed;
  expect([await waitAnHour(), await waitAnHour()]).toEqual([7, 7]);

  isThere = true;
  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await expectImageToShow(page, panel);
});

test('the check of an image that does not answer ends, and a late answer wins', async ({
  page,
}) => {
  let answer!: () => void;
  const held = new Promise<void>((resolve) => (answer = resolve));
  const panel = await openMoon(page, (route) => held.then(() => route.continue()));
  await expect(panel).toContainText('Moon');
  await expect(launcherOf(page)).toHaveAccessibleName('SEO inspector, checking images');

  await page.clock.fastForward(10_000);
  await expect(panel.getByText('The image has not arrived')).toHaveCount(2);
  await expect(launcherOf(page)).toHaveAccessibleName('SEO inspector, 1 finding');
  await panel.getByRole('tab', { name: 'Findings' }).click();
  await expect(panel.getByRole('listitem')).toHaveText([/image-timeout.*moon\.jpg.*10 seconds/]);
  await expect(panel).not.toContainText(/Checking|No findings/);

  answer();
  await expectImageToShow(page, panel);
});
