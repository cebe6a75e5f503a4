import { Blank, indexHtml, startApp, view } from '../../../test/support/app';
import {
  metaToHeadTags,
  provideSeo,
  provideSeoMetaRouting,
  seoConfig,
  withBreadcrumbs,
  withLocales,
} from 'ngx-seo-head';

const siteUrl = 'https://shop.example';

describe('withLocales', () => {
  const roots = {
    en: siteUrl,
    de_de: `${siteUrl}/de`,
    fr: 'https://boutique.example/',
    'x-default': siteUrl,
  };
  const start = (url, base = '/', locales = roots) =>
    startApp({
      url,
      html: indexHtml('', base),
      routes: [{ path: '**', component: Blank }],
      providers: [provideSeo({ siteUrl, keepQuery: ['page'] }, withLocales(locales))],
    });

  it.each([
    ['/design?page=2&ref=x', '/', '/design?page=2'],
    ['/de/about', '/', '/about'],
    ['/de/about', '/de/', '/about'],
    ['/de', '/', ''],
    ['/de/Category:Lamps', '/', '/Category:Lamps'],
  ])('links %s, with base %s, to each language', async (url, base, path) => {
    expect((await start(url, base)).head().alternates).toEqual({
      en: siteUrl + (path || '/'),
      'de-DE': `${siteUrl}/de${path}`,
      fr: `https://boutique.example${path || '/'}`,
      'x-default': siteUrl + (path || '/'),
    });
  });

  it('gives way to a page’s own alternates, language by language', async () => {
    const app = await start('/de/lampe');
    app.seo.patch({ alternates: { en: '/lamp', fr: false } });
    expect(app.head().alternates).toEqual({
      en: `${siteUrl}/lamp`,
      'de-DE': `${siteUrl}/de/lampe`,
      'x-default': `${siteUrl}/lamp`,
    });
  });

  it.each([
    { robots: 'noindex' },
    { alternates: false },
    { canonicalUrl: 'https://other.example/a' },
  ])('gives none to a page with %j', async (fields) => {
    const app = await start('/a');
    app.seo.patch(fields);
    expect(app.head().alternates).toEqual({});
  });

  it('reports a raw canonical that is no URL, and writes the rest', async () => {
    const app = await start('/a');
    app.seo.patch({ title: 'A', link: [{ rel: 'canonical', href: 'https://' }] });
    expect([app.one('title'), app.head().alternates, app.errors]).toEqual([
      'A',
      {},
      [expect.stringContaining('the canonical from withLocales')],
    ]);
  });

  it('reports a bad root once, and keeps the other languages', async () => {
    const app = await start('/a', '/', { en: siteUrl, de: 'mailto:x' });
    expect([app.errors, app.head().alternates]).toEqual([
      [expect.stringContaining('de from withLocales')],
      { en: `${siteUrl}/a` },
    ]);
  });
});

describe('withBreadcrumbs', () => {
  const start = (url) =>
    startApp({
      url,
      providers: [
        provideSeo(
          { siteUrl, defaults: { title: 'Shop', titleTemplate: '%s | Shop' } },
          withBreadcrumbs(),
        ),
      ],
      routes: [
        {
          path: 'blog',
          title: 'Blog',
          children: [
            { path: '', component: Blank },
            {
              path: 'year/:year',
              children: [
                { path: ':slug', title: 'Post', component: view('<ngx-seo title="Light" />') },
              ],
            },
          ],
        },
      ],
    });

  it('lists each titled route by its strongest title, untemplated', async () => {
    expect((await start('/blog/year/2026/light;x=1?y=2')).head().jsonLd[0].itemListElement).toEqual(
      [
        { '@type': 'ListItem', position: 1, name: 'Blog', item: `${siteUrl}/blog` },
        {
          '@type': 'ListItem',
          position: 2,
          name: 'Light',
          item: `${siteUrl}/blog/year/2026/light`,
        },
      ],
    );
  });

  it('gives no list of one, and no second list', async () => {
    const app = await start('/blog');
    expect(app.head().jsonLd).toEqual([]);
    await app.go('/blog/year/2026/light');
    app.seo.patch({ jsonLd: { '@type': 'BreadcrumbList', name: 'Own' } });
    expect(app.head().jsonLd.map(({ name }) => name)).toEqual(['Own']);
  });
});

describe('seoConfig', () => {
  it('gives a group’s pages its prefix and its fields', () => {
    const shared = {
      ogType: 'article',
      title: 'Blog',
      robots: { follow: false },
      meta: [
        { name: 'a', content: '1' },
        { name: 'b', content: '1' },
      ],
    };
    const config = seoConfig()
      .page('about/', { title: 'About' })
      .group('/blog', shared, (blog) => {
        blog.page('', {});
        blog.group('2026', { title: null }, (year) =>
          year.page(':slug', { robots: { index: false }, meta: [{ name: 'b', content: '2' }] }),
        );
      })
      .build();
    expect(config).toEqual({
      '/about': { title: 'About' },
      '/blog': shared,
      '/blog/2026/:slug': {
        ...shared,
        robots: { follow: false, index: false },
        meta: [
          { name: 'a', content: '1' },
          { name: 'b', content: '2' },
        ],
      },
    });
  });

  it('refuses a path that is given twice, however it is spelled', () => {
    const builder = seoConfig().page('/blog/:id', {});
    expect(() => builder.group('blog', {}, (blog) => blog.page(':slug/', {}))).toThrow(
      '/blog/:slug twice',
    );
  });
});

it('collects headTags from all active routes, the deeper winning, and clears them on leaving', async () => {
  const tag = (content) => ({ type: 'meta', tagId: 'level', attrs: { name: 'level', content } });
  const app = await startApp({
    url: '/a/b',
    providers: [provideSeoMetaRouting()],
    routes: [
      { path: '', component: Blank },
      {
        path: 'a',
        data: { seo: { headTags: [tag('a'), ...metaToHeadTags({ name: { rating: 'general' } })] } },
        children: [
          {
            path: ':id',
            component: Blank,
            data: { seo: ({ params }) => ({ headTags: [tag(params.id)] }) },
          },
        ],
      },
    ],
  });
  expect(['level', 'rating'].map(app.one)).toEqual(['b', 'general']);
  await app.go('/');
  expect(['level', 'rating'].map(app.one)).toEqual([undefined, undefined]);
});

it.each(['/a', '/a?hl=ja&ref=x', '/a?hl=xx'])(
  'links %s to a language whose root differs by its query',
  async (url) => {
    const app = await startApp({
      url: `${url}${url.includes('?') ? '&' : '?'}page=2`,
      routes: [{ path: '**', component: Blank }],
      providers: [
        provideSeo(
          { siteUrl, keepQuery: ['page'] },
          withLocales({ en: siteUrl, ja: `${siteUrl}/?hl=ja` }),
        ),
      ],
    });
    const links = { en: `${siteUrl}/a?page=2`, ja: `${siteUrl}/a?hl=ja&page=2` };
    expect([app.head().alternates, app.one('canonical')]).toEqual([
      links,
      url.includes('ja') ? links.ja : links.en,
    ]);
  },
);

const index = { path: '', component: Blank };
const oak = { path: 'oak', title: 'Oak', component: Blank };

it.each([
  ['only children', [{ children: [oak] }], false],
  ['only lazy children', [{ loadChildren: async () => [oak] }], false],
  [
    'an index that redirects',
    [{ children: [{ path: '', pathMatch: 'full', redirectTo: 'oak' }, oak] }],
    false,
  ],
  ['a lazy index', [{ loadChildren: async () => [index, oak] }], true],
  ['a component', [{ component: view('<router-outlet />'), children: [oak] }], true],
  ['a twin', [{ pathMatch: 'full', component: Blank }, { children: [oak] }], true],
])('gives a titled route with %s a crumb only if it has a page', async (_, lamps, hasCrumb) => {
  const app = await startApp({
    url: '/shop/lamps/oak',
    providers: [provideSeo({ siteUrl }, withBreadcrumbs())],
    routes: [
      {
        path: 'shop',
        title: 'Shop',
        children: [index, ...lamps.map((route) => ({ path: 'lamps', title: 'Lamps', ...route }))],
      },
    ],
  });
  expect(app.head().jsonLd[0].itemListElement.map(({ name }) => name)).toEqual(
    hasCrumb ? ['Shop', 'Lamps', 'Oak'] : ['Shop', 'Oak'],
  );
});

it.each([
  [{ locale: 'fa-IR', dir: 'locale' }, 'rtl'],
  [{ locale: 'az-Arab', dir: 'locale' }, 'rtl'],
  [{ locale: 'de', dir: 'locale' }, 'ltr'],
  [{ locale: 'he', dir: 'ltr' }, 'ltr'],
  [{ locale: 'he' }, null],
])('with %j sets dir to %s, on that page alone', async (seo, dir) => {
  const app = await startApp({
    providers: [provideSeoMetaRouting()],
    routes: [{ ...index, data: { seo } }, oak],
  });
  const read = () => app.document.documentElement.getAttribute('dir');
  expect(read()).toBe(dir);
  await app.go('/oak');
  expect(read()).toBeNull();
});
