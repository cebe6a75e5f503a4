import { resolveHead } from 'ngx-seo-head/core';
import { readGraph } from 'ngx-seo-head/internal';

const site = 'https://shop.example';
const script = (content) => ({
  type: 'script',
  attrs: { type: 'application/ld+json' },
  content: typeof content === 'string' ? content : JSON.stringify(content),
  source: 'html',
});
const graphOf = (...scripts) => readGraph(scripts.map(script), `${site}/lamp`);

test('nodes of different scripts are linked, and each has its source', () => {
  const shop = { '@id': `${site}/#shop` };
  const sources = [
    { jsonLd: { ...shop, '@type': 'Organization', name: 'Shop' } },
    { jsonLd: { '@type': 'Product', offers: [{ seller: shop }, { seller: shop }] } },
  ];
  const { nodes, dangling } = readGraph(resolveHead(sources, { siteUrl: site }));
  expect(nodes).toMatchObject([
    { types: ['Organization'], name: 'Shop', sources: ['fields[0]'] },
    { sources: ['fields[1]'], links: [{ property: 'offers.seller', target: nodes[0] }] },
  ]);
  expect(dangling).toEqual([]);
});

test('all that is said under one id is one node, however deep and however spelt', () => {
  const { nodes } = graphOf(
    { '@graph': [{ '@type': 'Article', author: { '@id': '#mara', name: 'Mara' } }] },
    [{ '@id': `${site}/lamp#mara`, '@type': 'Person' }],
  );
  expect(nodes).toHaveLength(2);
  expect(nodes.find(({ id }) => id)).toMatchObject({ types: ['Person'], name: 'Mara' });
});

test.each([
  [{ author: { '@id': '#mara' } }, 'nothing'],
  [{ author: { '@id': `${site}/about#mara`, '@type': 'Person' } }, 'nothing'],
  [{ author: { '@list': [{ '@id': '_:mara' }] } }, 'nothing'],
  [{ mainEntityOfPage: { '@id': '#webpage' } }, 'nothing'],
  [{ mainEntityOfPage: { '@id': `${site}/lamp`, '@type': 'WebPage' } }, 'page'],
  [{ author: { '@id': 'https://shop.example.org/#mara' } }, 'other site'],
  [{ about: { '@id': 'urn:isbn:9780000000002' } }, 'other site'],
  [{ '@id': '#self', about: { '@id': '#self' } }, 'node'],
])('the reference in %j leads to: %s', (properties, leadsTo) => {
  const { nodes, dangling } = graphOf({ '@type': 'Article', ...properties });
  expect(nodes).toMatchObject([{ links: [{ leadsTo }] }]);
  expect(dangling).toHaveLength(leadsTo === 'nothing' ? 1 : 0);
});

test('a context, a broken script and a bare value hold no nodes', () => {
  const context = { '@context': { maker: { '@id': 'https://schema.org/brand' } }, '@graph': [] };
  expect(graphOf(context, '{,}', 'null', '"text"')).toEqual({ nodes: [], dangling: [] });
});

test('a reference is found under more levels than the stack has', () => {
  const deep = `{"about":${'['.repeat(50_000)}{"@id":"#gone"}${']'.repeat(50_000)}}`;
  expect(graphOf(deep).dangling).toHaveLength(1);
});
