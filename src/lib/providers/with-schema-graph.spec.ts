import { asServer, Blank, isServer, startApp, view } from '../../../test/support/app';
import { signal } from '@angular/core';
import { provideSeo, provideSeoMetaRouting, withBreadcrumbs, withSchemaGraph } from 'ngx-seo-head';

const root = 'https://shop.example/';
const url = `${root}blog/oak`;
const ref = (id) => ({ '@id': id });
const post = {
  title: 'Oak',
  description: 'On oak.',
  image: { url: '/oak.png', width: 1200, alt: 'An oak' },
  authors: ['Ada', 'Shop'],
  article: { publishedTime: '2026-03-04' },
  jsonLd: { '@type': 'BlogPosting' },
};
const data = signal(post);

const start = (
  fields,
  {
    owner = { '@type': 'Organization', name: 'Shop', logo: '/logo.png' },
    options = {},
    more = [],
    ...rest
  } = {},
) => {
  data.set(fields);
  return startApp({
    url: '/blog/oak',
    providers: [
      more,
      provideSeo(
        { siteUrl: root, defaults: { titleTemplate: '%s | Shop', locale: 'en-GB' }, ...options },
        withSchemaGraph({ owner }),
        withBreadcrumbs(),
      ),
      provideSeoMetaRouting(),
    ],
    routes: [
      {
        path: 'blog',
        title: 'Blog',
        children: [
          { path: '', component: Blank },
          { path: 'oak', component: view('<ngx-seo [data]="data()" />', () => ({ data })) },
        ],
      },
    ],
    ...rest,
  });
};
const nodesOf = (app) => {
  expect(app.head().jsonLd).toHaveLength(1);
  return Object.fromEntries(app.head().jsonLd[0]['@graph'].map((node) => [node['@type'], node]));
};

it('links the site, its owner, the page, its image, its crumbs and its article', async () => {
  const shared = { description: 'On oak.', datePublished: '2026-03-04', inLanguage: 'en-GB' };
  const [owner, page, image] = [
    `${root}#organization`,
    `${url}#webpage`,
    `${url}#primaryimage`,
  ].map(ref);
  expect(nodesOf(await start(post))).toEqual({
    Organization: {
      '@type': 'Organization',
      ...owner,
      name: 'Shop',
      url: root,
      logo: `${root}logo.png`,
    },
    WebSite: {
      '@type': 'WebSite',
      '@id': `${root}#website`,
      name: 'Shop',
      url: root,
      publisher: owner,
    },
    WebPage: {
      '@type': 'WebPage',
      ...page,
      url,
      name: 'Oak',
      ...shared,
      isPartOf: ref(`${root}#website`),
      primaryImageOfPage: image,
      breadcrumb: ref(`${url}#breadcrumb`),
    },
    ImageObject: {
      '@type': 'ImageObject',
      ...image,
      url: `${root}oak.png`,
      contentUrl: `${root}oak.png`,
      width: 1200,
      caption: 'An oak',
    },
    BreadcrumbList: {
      '@type': 'BreadcrumbList',
      '@id': `${url}#breadcrumb`,
      itemListElement: expect.any(Array),
    },
    BlogPosting: {
      '@type': 'BlogPosting',
      '@id': `${url}#article`,
      headline: 'Oak',
      ...shared,
      image,
      author: [{ '@type': 'Person', name: 'Ada' }, owner],
      publisher: owner,
      isPartOf: page,
      mainEntityOfPage: page,
    },
  });
});

it('lets the sources win, and merges nodes of one @id by property', async () => {
  const defaults = {
    jsonLd: { '@graph': [{ '@type': 'Store', '@id': '/#store', name: 'Weak', telephone: '1' }] },
  };
  const jsonLd = [
    { '@id': `${root}#store`, name: 'Strong' },
    { '@id': '#organization', email: 'a@shop.example' },
    { '@type': 'FAQPage', name: 'Own' },
    { '@type': 'Product', '@id': '#lamp', brand: ref('#organization') },
  ];
  expect(nodesOf(await start({ title: 'Oak', jsonLd }, { options: { defaults } }))).toMatchObject({
    Store: { '@id': `${root}#store`, name: 'Strong', telephone: '1' },
    Organization: { name: 'Shop', email: 'a@shop.example' },
    FAQPage: { '@id': `${url}#webpage`, name: 'Own', url },
    Product: {
      '@id': `${url}#lamp`,
      brand: ref(`${root}#organization`),
      mainEntityOfPage: ref(`${url}#webpage`),
    },
  });
});

it('takes no article of a list, or of another address, for the page’s own', async () => {
  for (const jsonLd of [
    [
      { '@type': 'Article', name: 'A' },
      { '@type': 'Article', name: 'B' },
    ],
    [{ '@type': 'Article', url: `${root}other` }],
  ]) {
    const app = await start({ title: 'Oak', jsonLd });
    expect(app.head().jsonLd[0]['@graph'].filter((node) => node['@type'] === 'Article')).toEqual(
      jsonLd,
    );
    app.destroy();
  }
});

it('names a person as the owner', async () => {
  const { WebSite } = nodesOf(await start({}, { owner: { '@type': 'Person', name: 'Ada' } }));
  expect(WebSite).toMatchObject({ name: 'Ada', publisher: ref(`${root}#person`) });
});

it.each([
  [{ robots: 'noindex', jsonLd: { '@type': 'Thing' } }, ['Thing']],
  [{ jsonLd: false }, []],
])('writes no graph for %j', async (fields, types) => {
  expect((await start(fields)).head().jsonLd.map((node) => node['@type'])).toEqual(types);
});

it.each([
  [{ options: { siteUrl: undefined } }, 'siteUrl'],
  [{ owner: null }, 'owner'],
])('with %j says what it needs, and leaves the nodes loose', async (options, needed) => {
  const app = await start({ jsonLd: { '@type': 'Thing' } }, options);
  expect(app.errors).toEqual([
    expect.stringMatching(`jsonLd from withSchemaGraph: it needs.*${needed}`),
  ]);
  expect(app.head().jsonLd.map((node) => node['@type'])).toEqual(['Thing']);
});

it('keeps the server’s graph while the data is late, and no longer', async () => {
  const server = await start(post, { more: isServer ? [] : [asServer] });
  const [html, rendered] = [server.html(), server.head().jsonLd];
  server.destroy();
  const app = await start(undefined, { html });
  // A server holds nothing: it renders anew.
  expect(app.head().jsonLd).toEqual(isServer ? expect.not.arrayContaining(rendered) : rendered);
  data.set(post);
  await app.settle();
  expect(app.head().jsonLd).toEqual(rendered);
  data.set(undefined);
  await app.settle();
  expect(nodesOf(app).BlogPosting).toBeUndefined();
});
