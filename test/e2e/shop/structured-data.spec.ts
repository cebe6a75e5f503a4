import { Page } from '@playwright/test';
import { jsonLdOf, readServerHead } from '../support/head';
import { expect, test } from '../support/test';
import { faultsOf } from '../support/validator.mjs';
import { ALL, INDEXABLE, SITE } from './pages';

type Nodes = Record<string, object>;

/** The JSON-LD that a crawler gets, by `@type`. */
async function nodesOf(page: Page, path: string): Promise<Nodes> {
  const nodes = jsonLdOf(await readServerHead(page, path)) as { '@type': string }[];
  const byType = Object.fromEntries(nodes.map((node) => [node['@type'], node]));
  expect(Object.keys(byType), `no type stands twice on ${path}`).toHaveLength(nodes.length);
  return byType;
}

test('a lamp is a Product with an offer, under its breadcrumbs', async ({ page }) => {
  const url = `${SITE}/de/lamps/dune`;
  expect(await nodesOf(page, '/de/lamps/dune')).toMatchObject({
    Product: {
      '@context': 'https://schema.org',
      name: 'Tischleuchte Dune',
      image: `${SITE}/social/dune.jpg`,
      offers: { '@type': 'Offer', url, price: 189, priceCurrency: 'EUR' },
    },
    BreadcrumbList: {
      itemListElement: [
        { position: 1, name: 'Tisch-, Steh- und Pendelleuchten', item: `${SITE}/de/lamps` },
        { position: 2, name: 'Tischleuchte Dune: Sanftes Licht, ganz nah', item: url },
      ],
    },
  });
});

test('a post is an Article by the shop, under its breadcrumbs', async ({ page }) => {
  expect(await nodesOf(page, '/blog/warm-light')).toMatchObject({
    Article: {
      headline: 'How warm should a light bulb be?',
      image: `${SITE}/social/warm-light.jpg`,
      datePublished: '2026-03-12T00:00:00.000Z',
      author: { '@type': 'Organization', name: 'Afterglow', url: `${SITE}/` },
    },
    BreadcrumbList: {
      itemListElement: [{ item: `${SITE}/blog` }, { item: `${SITE}/blog/warm-light` }],
    },
  });
});

test('an outside validator accepts the JSON-LD of every page', async ({ page }) => {
  for (const path of ALL) {
    const nodes = await nodesOf(page, path);
    expect.soft(await faultsOf(Object.values(nodes)), path).toEqual([]);
    if (!INDEXABLE.includes(path)) continue;
    const type = path.includes('/lamps/') ? 'Product' : path.includes('/blog/') && 'Article';
    expect
      .soft(Object.keys(nodes).sort(), path)
      .toEqual(type ? [type, 'BreadcrumbList'].sort() : []);
  }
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
