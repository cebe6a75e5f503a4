import { Page } from '@playwright/test';
import { jsonLdOf, readHead, readServerHead } from '../support/head';
import { danglingIds } from '../support/json-ld.mjs';
import { navigate, openHydrated } from '../support/navigation';
import { expect, test } from '../support/test';
import { faultsOf } from '../support/validator.mjs';
import { ALL, INDEXABLE, MISSING, SITE } from './pages';

type Nodes = Record<string, object>;

/** The nodes of the graph that a crawler gets, by `@type`. */
async function nodesOf(page: Page, path: string): Promise<Nodes> {
  const scripts = jsonLdOf(await readServerHead(page, path)) as {
    '@graph': { '@type': string }[];
  }[];
  const nodes = scripts.flatMap((script) => script['@graph'] ?? script);
  const byType = Object.fromEntries(nodes.map((node) => [node['@type'], node]));
  expect(Object.keys(byType), `no type stands twice on ${path}`).toHaveLength(nodes.length);
  return byType;
}

test('a lamp is a Product with an offer, under its breadcrumbs', async ({ page }) => {
  const url = `${SITE}/de/leuchten/tischleuchte-dune`;
  expect(await nodesOf(page, '/de/leuchten/tischleuchte-dune')).toMatchObject({
    Product: {
      name: 'Tischleuchte Dune',
      image: `${SITE}/social/dune.jpg`,
      offers: { '@type': 'Offer', url, price: 189, priceCurrency: 'EUR' },
    },
    BreadcrumbList: {
      itemListElement: [
        { position: 1, name: 'Tisch-, Steh- und Pendelleuchten', item: `${SITE}/de/leuchten` },
        { position: 2, name: 'Tischleuchte Dune: Sanftes Licht, ganz nah', item: url },
      ],
    },
  });
});

test('a post is an Article by the shop, under its breadcrumbs', async ({ page }) => {
  expect(await nodesOf(page, '/blog/warm-light')).toMatchObject({
    ImageObject: { url: `${SITE}/social/warm-light.jpg` },
    Article: {
      headline: 'How warm should a light bulb be?',
      image: { '@id': `${SITE}/blog/warm-light#primaryimage` },
      datePublished: '2026-03-12',
      author: { '@id': `${SITE}/#organization` },
    },
    Organization: { '@id': `${SITE}/#organization`, name: 'Afterglow', url: `${SITE}/` },
    BreadcrumbList: {
      itemListElement: [{ item: `${SITE}/blog` }, { item: `${SITE}/blog/warm-light` }],
    },
  });
});

test('a missing page has no breadcrumbs, nor any other JSON-LD', async ({ page }) => {
  for (const path of MISSING) expect.soft(await nodesOf(page, path), path).toEqual({});
});

test('an outside validator accepts the JSON-LD of every page', async ({ page }) => {
  for (const path of ALL) {
    const nodes = await nodesOf(page, path);
    expect.soft(await faultsOf(Object.values(nodes)), path).toEqual([]);
    if (!INDEXABLE.includes(path)) continue;
    const type = /\/(lamps|leuchten)\//.test(path)
      ? 'Product'
      : /\/(blog|journal)\//.test(path) && 'Article';
    expect
      .soft(Object.keys(nodes).sort(), path)
      .toEqual(
        [
          ...(type ? [type, 'BreadcrumbList'] : []),
          'ImageObject',
          'Organization',
          'WebPage',
          'WebSite',
        ].sort(),
      );
  }
});

test('a JSON-LD processor finds no dangling reference, on the server or after navigation', async ({
  page,
}) => {
  test.slow();
  await openHydrated(page, '/cart');
  for (const path of INDEXABLE) {
    const served = jsonLdOf(await readServerHead(page, path));
    expect(served, path).toHaveLength(1);
    await navigate(page, path);
    await expect.poll(async () => jsonLdOf(await readHead(page)), path).toEqual(served);
    expect(await danglingIds(served[0]), path).toEqual([]);
  }
});

test('the processor finds a reference to a node that is gone', async ({ page }) => {
  const { Organization, ...others } = await nodesOf(page, '/');
  const graph = { '@context': 'https://schema.org', '@graph': Object.values(others) };
  expect(Organization).toBeDefined();
  expect(await danglingIds(graph)).toEqual([`${SITE}/#organization`]);
});

for (const [fault, path, from, to, message] of [
  ['an offer with no price', '/lamps/dune', '"price":189,', '', /"price" is missing/],
  ['a relative breadcrumb', '/lamps/dune', `"item":"${SITE}`, '"item":"', /Invalid URL/],
  ['a misspelt property', '/blog/warm-light', '"headline"', '"headLine"', /"headLine"/],
  ['a misspelt type', '/blog/warm-light', '"Organization"', '"Organisation"', /"Organisation"/],
] as const) {
  test(`the validator rejects ${fault}`, async ({ page }) => {
    const json = JSON.stringify(Object.values(await nodesOf(page, path)));
    expect(await faultsOf(JSON.parse(json.replace(from, to)))).toContainEqual(
      expect.stringMatching(message),
    );
  });
}
