import type { Locator, Page } from '@playwright/test';
import { navigate, openHydrated } from '../support/navigation';
import { launcherOf, panelOf } from './inspector';
import { expect, test } from './local-test';

const COMPARED = "of the text was in the server's HTML.";
const LONG = 'Words that no server has sent. '.repeat(200);

/** Makes it seem that a page's server sends other HTML, or another status. */
async function serve(page: Page, path: string, edit = (html: string) => html, status = 200) {
  await page.route(`**${path}`, async (route) => {
    if (!route.request().isNavigationRequest()) return route.fallback();
    const response = await route.fetch();
    return route.fulfill({ response, status, body: edit(await response.text()) });
  });
}

async function open(...[page, path, ...changes]: Parameters<typeof serve>) {
  await serve(page, path, ...changes);
  await openHydrated(page, path);
}

async function findingsOf(page: Page): Promise<Locator> {
  await launcherOf(page).click();
  await panelOf(page).getByRole('tab', { name: 'Findings' }).click();
  return panelOf(page).getByRole('tabpanel');
}

const addToPage = (page: Page, html: string) =>
  page
    .locator('router-outlet + *')
    .evaluate((it, text) => it.insertAdjacentHTML('beforeend', text), html);

/** With no `ngh`, Angular renders the app anew. */
const withoutHydration = (html: string) =>
  html.replace(/ ngh="\d+"/g, '').replace(/<script id="ng-state".*?<\/script>/s, '');

test('a spinner in place of the content is counted with no click, despite a large footer', async ({
  page,
}) => {
  await open(page, '/about', (html) =>
    withoutHydration(html)
      .replace(/<main.*<\/main>/s, '<main>Loading…</main>')
      .replace('</body>', `<footer>${LONG}</footer></body>`),
  );
  await expect(launcherOf(page)).toHaveAccessibleName('SEO inspector, 1 finding');
  const findings = await findingsOf(page);
  await expect(findings.getByRole('listitem')).toHaveText([/content-missing.*@defer/]);
  await navigate(page, '/delivery');
  await expect(findings).toContainText(/No findings.*Not checked.*Reload/);
  await expect(findings).not.toContainText(COMPARED);
});

test('the same text, rendered anew with no hydration, is no finding', async ({ page }) => {
  await open(page, '/about', withoutHydration);
  await expect(await findingsOf(page)).toContainText(`status 200. Most ${COMPARED}`);
});

test('late text counts once it shows, and not while it is hidden or floats', async ({ page }) => {
  await open(page, '/about');
  const findings = await findingsOf(page);
  await page.addStyleTag({ content: '.shut { display: none } .banner { position: fixed }' });
  await addToPage(page, `<p class="shut">${LONG}</p><p class="banner">${LONG}</p>`);
  await page.waitForTimeout(500);
  await expect(findings).toContainText(COMPARED);
  await page.locator('.shut').evaluate((it) => it.removeAttribute('class'));
  await expect(findings).toContainText('content-missing');
});

test('text that a click opens is no finding', async ({ page }) => {
  await open(page, '/about');
  await addToPage(page, `<details><summary>More</summary>${LONG}</details>`);
  await expect(launcherOf(page)).toHaveAccessibleName('SEO inspector, no findings');
  await page.getByText('More', { exact: true }).click();
  await page.waitForTimeout(500);
  await expect(await findingsOf(page)).toContainText(`Until you used the page, most ${COMPARED}`);
});

test('a status that only the response has is a finding on the first page', async ({
  page,
  errors,
}) => {
  await open(page, '/about', undefined, 503);
  const findings = await findingsOf(page);
  await expect(findings.getByRole('listitem')).toHaveText([/status-error.*status 503/]);
  await navigate(page, '/delivery');
  await expect(findings).toContainText('No findings');
  expect(errors.splice(0)).toEqual([expect.stringContaining('status of 503')]);
});

test("a title that differs from the server's is a finding on that page", async ({ page }) => {
  // The page's title comes from its data, of which the browser gets another version.
  await serve(page, '/lamps/heron', (html) =>
    html.replace(/<script id="ng-state".*?<\/script>/s, (it) => it.replaceAll('Heron', 'Egret')),
  );
  // The comparison ends once the page is used, and each of Playwright's queries counts as a use.
  await Promise.all([
    page.waitForEvent('console', (message) => message.text().includes('server-mismatch')),
    page.goto('/lamps/heron'),
  ]);
  const findings = await findingsOf(page);
  await expect(findings).toContainText(/server-mismatch.*Egret.*Heron/);
  await navigate(page, '/about');
  await expect(findings).toContainText('No findings');
});
