import { readHead, readServerHead, summaryOf } from '../../e2e/support/head';
import { recordHeadWrites } from '../../e2e/support/head-writes';
import { navigate, openHydrated } from '../../e2e/support/navigation';
import { expect, test } from '../../e2e/support/test';
import { SITE_TITLE } from '../support/site.mjs';
import { getsLazyBuild } from '../support/versions.mjs';
import { holdEngine, waitForEngine } from './engine.mjs';

/** Leaves out how the app's style sheet is loaded, which differs between Angular's versions. */
function tagsOf({ elements }) {
  const isStyle = ({ tag, attrs }) => tag === 'noscript' || attrs.rel === 'stylesheet';
  return summaryOf({ elements: elements.filter((element) => !isStyle(element)) });
}

function card(title, canonical) {
  const name = new URL(canonical).pathname.slice(1) || 'index';
  const url = expect.stringContaining(`https://shop.example/social/${name}.png?v=`);
  return {
    'og:image': url,
    'og:image:type': 'image/png',
    'og:image:width': '1200',
    'og:image:height': '630',
    'og:image:alt': title,
    'twitter:image': url,
    'twitter:image:alt': title,
  };
}

/** All that a head holds, beside the page's own `fields`, with what `ng new` put there. */
function head(title, { description, canonical, ...fields }) {
  return {
    meta: 'utf-8',
    base: '/',
    viewport: 'width=device-width, initial-scale=1',
    icon: 'favicon.ico',
    title: title === SITE_TITLE ? title : `${title} | ${SITE_TITLE}`,
    'og:title': title,
    'twitter:title': title,
    'og:type': 'website',
    // The page with no canonical is a 404, and has no card.
    'twitter:card': canonical ? 'summary_large_image' : 'summary',
    ...(canonical && !fields['og:image'] && card(title, canonical)),
    description,
    'og:description': description,
    'twitter:description': description,
    canonical,
    'og:url': canonical,
    ...fields,
  };
}

const HEADS = {
  '/': head(SITE_TITLE, {
    description: 'The front page.',
    canonical: 'https://shop.example/',
  }),
  '/about': head('About us', {
    description: 'Who we are.',
    canonical: 'https://shop.example/about',
    robots: 'noarchive',
    // The title that an app's own TitleStrategy writes takes no template.
    ...(process.env.COMPAT_OWN_STRATEGY && { title: 'About us' }),
  }),
  '/shelf/7': head('Desk lamps, shelf 7', {
    description: 'One shelf.',
    canonical: 'https://shop.example/shelf/7',
  }),
  '/lamp': head('Heron', {
    description: 'A tall lamp.',
    canonical: 'https://shop.example/lamp',
    'og:image': 'https://shop.example/card.jpg',
    'twitter:image': 'https://shop.example/card.jpg',
    'application/ld+json':
      '{"@context":"https://schema.org","@type":"Product","name":"Heron","offers":{"@type":"Offer","price":120,"priceCurrency":"EUR"}}',
  }),
  '/old': head('Old', { canonical: 'https://shop.example/old', robots: 'noindex' }),
  '/offer': head('Offer', { description: 'Over HTTP.', canonical: 'https://shop.example/offer' }),
  '/missing': head('Not found', { robots: 'noindex' }),
};

for (const [path, expected] of Object.entries(HEADS)) {
  test(`${path} comes from the server with its head and status`, async ({ page }) => {
    expect(tagsOf(await readServerHead(page, path))).toEqual(expected);
    expect((await page.request.get(path)).status()).toBe(path === '/missing' ? 404 : 200);
  });

  test(`${path} hydrates with no write to the head`, async ({ page }) => {
    const writes = await recordHeadWrites(page);
    await openHydrated(page, path);
    await waitForEngine(page);
    if (path === '/lamp') await expect(page.getByText('Loaded by the browser')).toBeVisible();
    expect(tagsOf(await readHead(page))).toEqual(expected);
    expect(await writes()).toEqual([]);
  });
}

test('each page has the same head after a navigation in the browser', async ({ page }) => {
  await openHydrated(page, '/old');
  for (const [path, expected] of Object.entries(HEADS)) {
    await navigate(page, path);
    await expect.poll(async () => tagsOf(await readHead(page)), path).toEqual(expected);
  }
});

test('the lazy build hydrates and navigates before its engine comes, and then has the head', async ({
  page,
}) => {
  test.skip(!getsLazyBuild(process.env.COMPAT_MAJOR), 'This version gets the eager build.');
  const engine = await holdEngine(page);
  await page.goto('/', { waitUntil: 'domcontentloaded' });
  await expect(page.locator('app-root[ngh], router-outlet + [ngh]')).toHaveCount(0);
  await engine.requested;
  expect(tagsOf(await readHead(page))).toEqual(HEADS['/']);

  await page.getByRole('link', { name: 'Lamp' }).click();
  await expect(page.getByText('Loaded by the browser')).toBeVisible();
  expect(tagsOf(await readHead(page))).not.toEqual(HEADS['/lamp']);
  engine.release();
  await expect.poll(async () => tagsOf(await readHead(page))).toEqual(HEADS['/lamp']);
});

test('a guard’s redirect leads to the other page’s head, and is never a 404 with a Location', async ({
  page,
}) => {
  const answer = async (path) => {
    const response = await page.request.get(path, { maxRedirects: 0 });
    return [response.status(), response.headers().location];
  };
  // Angular 19 sends the page that the guard chose, and no redirect.
  expect([await answer('/moved'), await answer('/lost')]).toEqual(
    process.env.COMPAT_MAJOR === '19'
      ? [
          [200, undefined],
          [404, undefined],
        ]
      : [
          [302, '/offer'],
          [302, '/missing'],
        ],
  );
  await openHydrated(page, '/moved');
  await waitForEngine(page);
  expect(tagsOf(await readHead(page))).toEqual(HEADS['/offer']);
});

test('permanentRedirect is a 301 from the server, and a navigation in the browser', async ({
  page,
}) => {
  const response = await page.request.get('/sale', { maxRedirects: 0 });
  expect([response.status(), response.headers().location]).toEqual([301, '/offer']);
  await openHydrated(page, '/');
  await navigate(page, '/sale');
  await expect(page).toHaveURL('/offer');
  await expect.poll(async () => tagsOf(await readHead(page))).toEqual(HEADS['/offer']);
});
