import { resolveHead } from 'ngx-seo-head/core';
import { tagRows } from './tag-rows';

function rowsOf(name, sources, options = {}) {
  return tagRows(resolveHead(sources, options)).filter((row) => row.name === name);
}

test('a tag lists what it overrode, the strongest first', () => {
  const [row] = rowsOf('description', [
    { description: 'A' },
    { description: 'B' },
    { description: 'C' },
  ]);
  expect(row).toMatchObject({ value: 'C', source: 'fields[2]' });
  expect(row.overrode).toEqual([
    { value: 'B', source: 'fields[1]' },
    { value: 'A', source: 'fields[0]' },
  ]);
});

test('a title does not override its own bare text', () => {
  const [row] = rowsOf('title', [{ title: 'Shop', titleTemplate: '%s | Shop' }, { title: 'Cart' }]);
  expect(row).toMatchObject({
    value: 'Cart | Shop',
    shaped: { value: 'Cart', source: 'fields[0]' },
    overrode: [{ value: 'Shop', source: 'fields[0]' }],
  });
});

test("an image's size is compared with the weaker size, and its URL with the weaker URL", () => {
  const sources = [
    { image: { url: '/a.png', width: 100 } },
    { image: { url: '/b.png', width: 200 } },
  ];
  expect(rowsOf('og:image', sources)[0].overrode).toMatchObject([{ value: '/a.png' }]);
  expect(rowsOf('og:image:width', sources)[0].overrode).toMatchObject([{ value: '100' }]);
});

test('of repeated tags, the first lists the values that are gone', () => {
  const rows = rowsOf('article:tag', [
    { article: { tags: ['a', 'b'] } },
    { article: { tags: ['b', 'c'] } },
  ]);
  expect(rows.map(({ overrode }) => overrode)).toEqual([[{ value: 'a', source: 'fields[0]' }], []]);
});

test('robots rules that were merged in are not overridden', () => {
  const [row] = rowsOf('robots', [
    { robots: { index: true, maxSnippet: 50 } },
    { robots: { index: false } },
  ]);
  expect(row.overrode).toEqual([{ value: 'index', source: 'fields[0]' }]);
});

test('a derived tag overrides the strongest source too', () => {
  const [row] = rowsOf('robots', { robots: 'index' }, { indexable: false });
  expect(row).toMatchObject({ source: 'indexable', overrode: [{ value: 'index' }] });
});

test('JSON-LD overrides only a node with the same @id', () => {
  const nodes = (name) => ({ jsonLd: [{ '@id': '#shop', name }, { name }] });
  const rows = rowsOf('JSON-LD', [nodes('A'), nodes('B')]);
  expect(rows.map(({ overrode }) => overrode.length)).toEqual([1, 0, 0]);
});

test('tags with no provenance are listed all the same', () => {
  expect(tagRows([...resolveHead({ title: 'Cart' })])[0]).toMatchObject({
    value: 'Cart',
    overrode: [],
  });
});
