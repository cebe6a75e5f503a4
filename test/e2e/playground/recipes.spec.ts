import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from '../inspector/local-test';
import { entriesOf, fileOf, moveTo, openStory, paneOf } from './storybook';

test.slow();

test('the files that each recipe shows compile on their own, under strict templates', async ({
  page,
}, testInfo) => {
  test.setTimeout(240_000);
  const recipes = (await entriesOf(page)).filter(
    ({ id, type }) => type === 'story' && !id.startsWith('component--'),
  );
  expect(recipes.length).toBeGreaterThan(10);

  await openStory(page, 'component--empty');
  for (const recipe of recipes) {
    const { id } = recipe;
    await moveTo(page, recipe);
    mkdirSync(testInfo.outputPath(id));
    const code = page.locator('story-code');
    await expect(code.getByRole('tab', { name: 'app.config.ts' })).toBeVisible();
    for (const name of await code.getByRole('tab', { name: /\.ts\s*$/ }).allInnerTexts()) {
      const text = await fileOf(page, name);
      expect(text, `${id}: ${name}`).not.toMatch(/storybook|from '\.\.\//);
      writeFileSync(testInfo.outputPath(id, name), text);
    }
  }

  const config = {
    extends: resolve('tsconfig.json'),
    compilerOptions: { noEmit: true, outDir: 'js', types: [] },
    angularCompilerOptions: { extendedDiagnostics: { defaultCategory: 'error' } },
    include: ['*/*.ts'],
    exclude: [],
  };
  writeFileSync(testInfo.outputPath('tsconfig.json'), JSON.stringify(config));
  const ngc = spawnSync('npx', ['ngc', '-p', testInfo.outputDir], { encoding: 'utf8' });
  expect(ngc.status, ngc.stdout + ngc.stderr).toBe(0);
});

test('a recipe says what it is for, and copies the file that runs', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openStory(page, 'recipes--cms-values');
  await expect(page.getByText('Use what editors wrote in WordPress')).toBeVisible();
  const code = page.locator('story-code');
  await code.getByRole('tab', { name: 'post-route.ts' }).press('ArrowLeft');
  await expect(code.getByRole('tab').last()).toHaveAttribute('aria-selected', 'true');
  await code.getByRole('tab', { name: 'yoast-fields.ts' }).click();
  await code.getByRole('button', { name: 'Copy code' }).click();
  await expect(code.getByRole('button', { name: 'Copied' })).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    readFileSync('docs/examples/yoast-fields.ts', 'utf8'),
  );
});

test('the product recipe writes the offer of the lamp that is shown', async ({ page }) => {
  const offer = async () =>
    JSON.parse((await page.locator('head [type="application/ld+json"]').textContent()) ?? '')
      .offers;
  await openStory(page, 'recipes--product');
  await expect
    .poll(offer)
    .toMatchObject({ price: 420, availability: 'https://schema.org/InStock' });
  await page.getByRole('link', { name: '/lamps/dune' }).click();
  await expect
    .poll(offer)
    .toMatchObject({ price: 90, availability: 'https://schema.org/OutOfStock' });
});

test('a missing page has noindex and no canonical, until a real page follows', async ({ page }) => {
  await openStory(page, 'recipes--missing-page');
  await expect(page.locator('meta[name=robots]')).toHaveAttribute('content', /noindex/);
  await expect(page.locator('link[rel=canonical]')).toHaveCount(0);
  // The status that Storybook's own server sent is not the story's.
  await expect(paneOf(page, 'Findings')).toContainText('This page has status 404. ');
  await page.getByRole('link', { name: '/lamps/heron' }).click();
  await expect(page.locator('link[rel=canonical]')).toHaveCount(1);
  await expect(page.locator('meta[name=robots]')).toHaveCount(0);
});

for (const recipe of ['http-resource', 'async-pipe', 'missing-page']) {
  test(`the recipe ${recipe} tells an outage from a missing lamp`, async ({ page }) => {
    await openStory(page, `recipes--${recipe}`);
    for (const [lamp, title, robots] of [
      ['outage', 'Unavailable', 0],
      ['comet', 'Not found', 1],
    ] as const) {
      await page.getByRole('link', { name: `/lamps/${lamp}` }).click();
      await expect(page).toHaveTitle(`${title} | Afterglow`);
      await expect(page.locator('meta[name=robots]')).toHaveCount(robots);
    }
  });
}

test('the CMS recipe decodes entities, and moves the canonical to the shop', async ({ page }) => {
  await openStory(page, 'recipes--cms-values');
  await expect(page).toHaveTitle('Warm light & where to put it | Afterglow');
  await expect(page.locator('link[rel=canonical]')).toHaveAttribute(
    'href',
    'https://shop.example/blog/warm-light',
  );
});

test('the language switcher leads to the same lamp, or home where a language lacks it', async ({
  page,
}) => {
  const link = (name: string) => page.locator('app-language-switcher').getByRole('link', { name });
  const hreflang = (code: string) => page.locator(`head link[hreflang=${code}]`);
  await openStory(page, 'recipes--language-switcher');
  await expect(link('Deutsch')).toHaveAttribute('href', /=\/de\/lampen\/eichenleuchte$/);
  await expect(link('Français')).toHaveAttribute('href', /=\/fr$/);
  await expect(hreflang('fr')).toHaveCount(0);

  await link('Deutsch').click();
  await expect(page).toHaveTitle('Eichenleuchte | Afterglow');
  await expect(link('Deutsch')).toHaveAttribute('aria-current', 'true');
  await expect(hreflang('en')).toHaveAttribute('href', 'https://shop.example/lamps/oak-lamp');

  await page.getByRole('link', { name: '/lamps/brass-lamp' }).click();
  await expect(link('Français')).toHaveAttribute('href', /=\/fr\/lampes\/lampe-en-laiton$/);
  await link('Français').click();
  await expect(page).toHaveTitle('Lampe en laiton | Afterglow');
});
