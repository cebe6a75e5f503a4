import { isJsonLd, isRecord, isSaid, list } from 'ngx-seo-head/internal';
import type { Page, Rule, Said } from '../page';

type Node = Record<string, unknown>;

/** What Google requires, by the types it holds for. Of names joined by `or`, one is enough. */
const REQUIRED: [types: RegExp, properties: string[]][] = [
  [/^Product$/, ['name', 'offers or review or aggregateRating']],
  [/^Offer$/, ['price or priceSpecification']],
  [/^WebSite$/, ['name', 'url']],
  [
    /^((Business|Education|Food|Music|Social|Sports|Theater)?Event|Festival)$/,
    ['name', 'startDate', 'location'],
  ],
  [/^VideoObject$/, ['name', 'thumbnailUrl', 'uploadDate']],
  [
    /^(LocalBusiness|Restaurant|Bakery|CafeOrCoffeeShop|Hotel|\w*(?<!Online)Store)$/,
    ['name', 'address'],
  ],
  [/^Recipe$/, ['name', 'image']],
];

function has(node: Node, property: string): boolean {
  return list(node[property]).length > 0;
}

function nodesIn(value: unknown): Node[] {
  return list(value).filter(isRecord);
}

/** A node with little but an `@id` points at one that is described elsewhere. */
function isReference(node: Node): boolean {
  return isSaid(node['@id']) && Object.keys(node).every((key) => key === '@id' || key === '@type');
}

function* missingIn(node: Node, depth = 0): Generator<string> {
  if (isReference(node) || depth > 20) return;
  for (const name of list(node['@type'])) {
    const type = String(name).replace(/^https?:\/\/schema\.org\//, '');
    const required = REQUIRED.find(([types]) => types.test(type))?.[1] ?? [];
    for (const names of required) {
      if (!names.split(' or ').some((one) => has(node, one))) yield `${type} needs ${names}`;
    }
    if (required.includes('location') && has(node, 'location')) {
      const places = nodesIn(node['location']);
      const isPlaced = places.some((place) => has(place, 'address') || isReference(place));
      if (!isPlaced) yield `${type} needs an address in its location`;
    }
    if (type === 'BreadcrumbList') yield* missingInTrail(nodesIn(node['itemListElement']));
  }
  // Other nested nodes are mentions, such as the product that a review is of, and need nothing.
  for (const property of ['@graph', 'mainEntity', 'breadcrumb', 'offers', 'video']) {
    for (const child of nodesIn(node[property])) yield* missingIn(child, depth + 1);
  }
}

function* missingInTrail(crumbs: Node[]): Generator<string> {
  if (crumbs.length < 2) yield 'BreadcrumbList needs two or more items';
  for (const [index, crumb] of crumbs.entries()) {
    const needs = `BreadcrumbList item ${index + 1} needs`;
    if (!has(crumb, 'position')) yield `${needs} position`;
    if (![crumb, ...nodesIn(crumb['item'])].some((node) => has(node, 'name')))
      yield `${needs} name`;
    if (index < crumbs.length - 1 && !has(crumb, 'item')) yield `${needs} item`;
  }
}

function* scripts(page: Page): Generator<{ tag: Said; json?: unknown; error?: Error }> {
  for (const tag of page.tags.filter(isJsonLd)) {
    try {
      yield { tag, json: JSON.parse(tag.value) };
    } catch (error) {
      yield { tag, error: error as Error };
    }
  }
}

export const jsonLdInvalid: Rule = {
  severity: 'error',
  check(page, report) {
    for (const { tag, error } of scripts(page)) {
      if (error)
        report(
          `A JSON-LD script does not parse: ${error.message}. Pass an object to \`jsonLd\` instead of writing the text.`,
          tag,
        );
    }
  },
};

export const schemaRequired: Rule = {
  severity: 'error',
  check(page, report) {
    for (const { tag, json } of scripts(page)) {
      for (const missing of nodesIn(json).flatMap((node) => [...missingIn(node)])) {
        report(`${missing} to get a rich result. Add what is missing to the JSON-LD.`, tag);
      }
    }
  },
};
