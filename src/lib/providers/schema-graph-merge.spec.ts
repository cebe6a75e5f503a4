import { halfOf, Blank, startApp, view } from '../../../test/support/app';
import fc from 'fast-check';
import { provideSeo, provideSeoMetaRouting, withSchemaGraph } from 'ngx-seo-head';

const root = 'https://shop.example/';

/** Gives the graph of a page whose route data and sibling components each have these nodes. */
async function graphOf(siblings, inData = undefined, fields = {}) {
  const Page = view(
    '@for (nodes of siblings; track $index) { <ngx-seo [jsonLd]="nodes" /> }',
    () => ({ siblings }),
  );
  const app = await startApp({
    url: '/page',
    providers: [
      provideSeo({ siteUrl: root }, withSchemaGraph({ owner: { name: 'Shop' } })),
      provideSeoMetaRouting(),
    ],
    routes: [
      { path: '', component: Blank },
      { path: 'page', component: Page, data: { seo: { ...fields, jsonLd: inData } } },
    ],
  });
  const [{ '@graph': nodes }] = app.head().jsonLd;
  expect(app.errors).toEqual([]);
  app.destroy();
  return nodes;
}

const ofType = (nodes, type) => nodes.filter((node) => [node['@type']].flat().includes(type));
const question = (name) => ({ '@type': 'Question', name });
const faq = (...names) => ({ '@type': 'FAQPage', mainEntity: names.map(question) });

it.each([
  ['two components', [faq('A'), faq('B')], undefined],
  ['one component', [[faq('A'), faq('B')]], undefined],
  ['a component and its route', [faq('B')], faq('A')],
  ['two that share a question', [faq('A'), faq('A', 'B')], undefined],
])('gives one node the questions of %s', async (_, siblings, inData) => {
  expect(ofType(await graphOf(siblings, inData), 'FAQPage')).toEqual([
    expect.objectContaining({ ...faq('A', 'B'), '@id': `${root}page#webpage` }),
  ]);
});

it.each([
  [
    { '@type': 'Article', headline: 'A', wordCount: 5 },
    { '@type': 'Article', headline: 'B' },
  ],
  [
    { '@type': 'BreadcrumbList', name: 'A' },
    { '@type': 'BreadcrumbList', name: 'B' },
  ],
])('keeps the siblings %j and %j as they were given', async (...siblings) => {
  expect(ofType(await graphOf(siblings), siblings[0]['@type'])).toEqual(siblings);
});

it('puts no question into a profile', async () => {
  const profile = { '@type': 'ProfilePage', mainEntity: { '@type': 'Person', name: 'Ada' } };
  const nodes = await graphOf([profile, faq('A')]);
  expect([...ofType(nodes, 'ProfilePage'), ...ofType(nodes, 'FAQPage')]).toMatchObject([
    profile,
    faq('A'),
  ]);
});

it('lets a view add to its route’s article, and replace its values', async () => {
  const nodes = await graphOf([{ '@type': 'Article', headline: 'View' }], {
    '@type': 'Article',
    headline: 'Route',
    wordCount: 5,
  });
  expect(ofType(nodes, 'Article')).toMatchObject([{ headline: 'View', wordCount: 5 }]);
});

it.each([
  [{ '@type': 'DiscussionForumPosting' }, ['image']],
  [{ '@type': 'SocialMediaPosting' }, ['image', 'headline']],
  [
    { '@type': 'Product', isVariantOf: { '@id': '#coat' }, url: '/coat?color=green' },
    ['mainEntityOfPage'],
  ],
])('fills %j with no %j', async (node, properties) => {
  const [filled] = ofType(
    await graphOf([node], undefined, { title: 'T', image: '/a.png' }),
    node['@type'],
  );
  expect(properties.filter((name) => name in filled)).toEqual([]);
});

it('keeps each value, unless a stronger source or the same @id has replaced it', async () => {
  const node = fc.record({
    type: fc.constantFrom(
      'FAQPage',
      'WebPage',
      'QAPage',
      'WebSite',
      'Article',
      'BreadcrumbList',
      'Organization',
      'Product',
    ),
    id: fc.constantFrom(
      undefined,
      undefined,
      undefined,
      '#a',
      '#webpage',
      '#article',
      '#organization',
    ),
    properties: fc.subarray(['mainEntity', 'about', 'description'], { minLength: 1 }),
    isWrapped: fc.boolean(),
  });
  const source = fc.array(node, { maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(source, fc.array(source, { maxLength: 4 }), async (weak, siblings) => {
      const given = [];
      const make =
        (isWeak) =>
        ({ type, id, properties, isWrapped }) => {
          const made = {
            '@type': type,
            '@id': id,
            name: type === 'Organization' ? 'Shop' : undefined,
          };
          for (const name of properties) {
            made[name] = `<${given.length}>`;
            given.push({ value: made[name], name, id, isWeak, node: made });
          }
          return isWrapped ? { '@graph': [made] } : made;
        };
      const inData = weak.map(make(true));
      const text = JSON.stringify(
        await graphOf(
          siblings.map((nodes) => nodes.map(make(false))),
          inData,
        ),
      );

      const mayBeReplaced = (own) =>
        given.some(
          (other) =>
            other.node !== own.node &&
            ((own.id && own.id === other.id) ||
              (own.isWeak && !other.isWeak && own.name === other.name)),
        );
      expect(given.filter((own) => !text.includes(own.value) && !mayBeReplaced(own))).toEqual([]);
    }),
    halfOf({ seed: 20261223, numRuns: 200 }),
  );
});
