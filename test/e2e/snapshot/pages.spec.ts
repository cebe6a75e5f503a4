import { expect, type Page } from '@playwright/test';
import { existsSync } from 'node:fs';
import { TRACES } from '../support/build';
import { jsonLdOf, parseHead, readHead, summaryOf } from '../support/head';
import { AWKWARD, SITE, test, titleOf } from './shop';

declare const go: (url: string) => Promise<boolean>;

async function navigate(page: Page, url: string) {
  await page.waitForFunction(() => history.state?.navigationId);
  await page.evaluate((to) => go(to), url);
}

for (const zone of [false, true]) {
  test(`each page gets its head, and loses it when it is left, ${zone ? 'with' : 'without'} zone.js`, async ({
    shop,
    page,
  }) => {
    shop.choose({ zone });
    const original = shop.read('index.html');
    const { code, stdout, stderr } = await shop.snapshot('--fallback', '404.html');
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toContain('Wrote 10 pages and 2 redirects');
    expect(stdout).toContain(`${SITE}/lamps/gone has status 404`);
    expect(stdout).toContain(`${SITE}/no matches no route`);

    const pages = shop.pages();
    expect(Object.entries(pages).map(([name, html]) => [name, titleOf(html)])).toEqual([
      ['404.html', 'Static title'],
      ['account/index.html', 'Log in | Shop'],
      ['index.csr.html', 'Static title'],
      ['index.html', 'Home | Shop'],
      ['lamps/ash/index.html', 'Ash lamp | Shop'],
      ['lamps/elm/index.html', expect.stringMatching(/^Elm &lt;/)],
      ['lamps/index.html', 'Lamps | Shop'],
      ['lamps/oak/index.html', 'Oak lamp | Shop'],
      ['lights/index.html', 'Lamps | Shop'],
      ['login/index.html', 'Log in | Shop'],
      ['old/index.html', 'Old, visit 1'],
      ['plain/index.html', 'Shop'],
      ['slow/index.html', 'Slow | Shop'],
      ['עברית/index.html', 'עברית | Shop'],
    ]);
    expect(pages['index.csr.html']).toBe(original);
    for (const html of Object.values(pages))
      expect(html.split('</head>')[1]).toBe(original.split('</head>')[1]);
    expect(pages['עברית/index.html']).toMatch(/<html [^>]*lang="he"[^>]* dir="rtl">/);

    const fileHead = (path: string) =>
      parseHead(page, pages[`${path}/index.html`.replace(/^\/+/, '')]);
    const elm = await fileHead('lamps/elm');
    expect(jsonLdOf(elm)).toMatchObject([{ name: AWKWARD }]);
    expect(summaryOf(elm)).toMatchObject({
      canonical: `${SITE}/lamps/elm`,
      'theme-color': '#123456',
    });

    // A page that is not in the folder starts from 404.html.
    for (const start of ['/lamps/elm', '/עברית', '/old', '/login', '/hidden']) {
      await page.goto(shop.url + start);
      // The file says "visit 1", so this waits for the page's own calls.
      if (start === '/old') await expect(page).toHaveTitle('Old, visit 3');
      for (const next of ['/plain', '/lamps/oak']) {
        await navigate(page, next);
        await expect
          .poll(() => readHead(page), `${start} to ${next}`)
          .toEqual(await fileHead(next));
      }
      expect(await page.getAttribute('html', 'dir')).toBeNull();
    }
  });
}

test('index.html claims no address, and the app gives it the head of the path that it is sent for', async ({
  shop,
  page,
}) => {
  shop.choose({});
  await shop.snapshotOf(['/lamps/oak', '/plain'], '--fallback', '404.html');
  const whole = shop.pages();
  await shop.snapshotOf([], '--fallback', 'index.html');
  const body = shop.read('index.html');
  expect(summaryOf(await parseHead(page, body))).not.toHaveProperty('canonical');

  await page.route(/:\d+\/(lamps\/oak|plain)$/, (route) =>
    route.fulfill({ body, contentType: 'text/html' }),
  );
  for (const path of ['', 'lamps/oak', 'plain']) {
    await page.goto(`${shop.url}/${path}`);
    const expected = await parseHead(page, whole[`${path}/index.html`.replace(/^\//, '')]);
    await expect.poll(() => readHead(page), `/${path}`).toEqual(expected);
  }
});

test('a page keeps its head while its data loads', async ({ shop, page }) => {
  shop.choose({});
  await shop.snapshotOf(['/lamps/oak']);
  await page.route('**/api/lamps/oak', () => undefined);
  await page.goto(`${shop.url}/lamps/oak`);
  // A call loads the engine no sooner, so this waits for its own start.
  await page.waitForResponse(async (response) =>
    (await response.text().catch(() => '')).includes(TRACES.engine),
  );
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 500)));
  expect(await readHead(page)).toEqual(await parseHead(page, shop.read('lamps/oak/index.html')));
});

test('a second run gives the same files, and the other commands read them', async ({ shop }) => {
  shop.choose({});
  await shop.snapshot();
  const first = shop.pages();
  expect((await shop.run('images')).stdout).toContain('Drew 10 cards');
  expect(existsSync(`${shop.folder}/social/lamps/oak.png`)).toBe(true);
  expect(titleOf(shop.read('social/index.html'))).toBe('Static title');
  expect((await shop.run('sitemap')).stdout).toContain('Listed 9 pages');
  const audit = JSON.parse((await shop.run('audit', '--json')).stdout);
  expect(audit.pages).toBe(10);
  const rules = audit.findings.map(
    ({ rule, severity }: Record<string, string>) => `${severity} ${rule}`,
  );
  expect(rules.filter((rule: string) => /^error|orphan|shell/.test(rule))).toEqual([]);

  // As on a busy machine, the old page now calls `Meta` before the engine is there.
  shop.delayEngine(400);
  expect((await shop.snapshot('--concurrency', '3')).code).toBe(0);
  expect(shop.pages()).toEqual(first);

  shop.faults['oak'] = 404;
  await shop.snapshotOf(['/lamps/oak']);
  expect(Object.keys(shop.pages())).toEqual(['404.html', 'index.csr.html', 'index.html']);
  expect(existsSync(`${shop.folder}/lamps`)).toBe(false);
});

test('a redirect page sends a crawler on, and leaves a visitor to the guard', async ({
  shop,
  page,
  browser,
}) => {
  shop.choose({});
  const { stdout } = await shop.snapshotOf(['/account', '/away'], '--json');
  expect(JSON.parse(stdout).redirects).toMatchObject([
    { url: `${SITE}/account`, to: `${SITE}/login` },
    { url: `${SITE}/away`, to: 'https://login.example/' },
  ]);
  const crawler = await browser.newPage({ javaScriptEnabled: false });
  await crawler.goto(`${shop.url}/account`);
  await crawler.waitForURL('**/login/');

  await page.addInitScript(() => sessionStorage.setItem('user', 'Ann'));
  await page.goto(`${shop.url}/account`);
  await expect(page).toHaveTitle('Account | Shop');
  expect(summaryOf(await readHead(page))['robots']).toBeUndefined();
});

test('an app with only Title and Meta gets its heads', async ({ shop, page }) => {
  shop.choose({ kind: 'old', zone: true });
  expect((await shop.snapshot()).code).toBe(0);
  expect(summaryOf(await parseHead(page, shop.read('old/index.html')))).toMatchObject({
    title: 'Old, visit 1',
    description: 'An old page.',
    keywords: 'old',
  });
  expect(titleOf(shop.read('plain/index.html'))).toBe('Plain');
  // Its root redirects, and must still start the app.
  await page.goto(shop.url);
  await expect(page.locator('app-old')).toBeVisible();
});

test('an app that polls and is never stable gets its heads', async ({ shop }) => {
  shop.choose({ kind: 'polling', zone: true });
  expect((await shop.snapshotOf(['/lamps/oak'])).code).toBe(0);
  expect(titleOf(shop.read('lamps/oak/index.html'))).toBe('Oak lamp | Shop');
});

test('it fetches data but no image or beacon, and keeps only what describes the page', async ({
  shop,
}) => {
  shop.choose({});
  shop.write('404.html', 'Our own');
  const { code, stderr } = await shop.snapshotOf(['noisy'], '--fallback', '404.html');
  expect([code, stderr]).toEqual([0, `Warning: ${SITE}/noisy logged: A widget broke.\n`]);
  expect(shop.asked).toEqual(['/lamps']);
  const html = shop.read('noisy/index.html');
  expect(titleOf(html)).toBe('3 lamps, visit 1');
  expect(html).toContain('<link rel="me" href="/me">');
  expect(html).not.toMatch(/noisy\(|"\/?noisy"|color: red/);
  expect(shop.read('404.html')).toBe('Our own');
});

test('each language of a localized build under a path gets its pages', async ({ shop }) => {
  shop.choose({ kind: 'old' });
  shop.localize(['en', 'de'], '/shop/');
  const { stdout } = await shop.snapshot('--json');
  expect(
    JSON.parse(stdout).pages.map(({ url }: { url: string }) => url.slice(SITE.length)),
  ).toEqual(['/shop/de/old', '/shop/de/plain', '/shop/en/old', '/shop/en/plain']);
  expect(shop.read('de/plain/index.html')).toMatch(/<base href="\/shop\/de\/">.*<title>Plain/s);
});
