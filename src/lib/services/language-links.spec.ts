import {
  halfOf,
  asServer,
  Blank,
  indexHtml,
  isServer,
  startApp,
  view,
  watchHead,
} from '../../../test/support/app';
import { Location } from '@angular/common';
import { inject, signal } from '@angular/core';
import { Router, UrlSegment } from '@angular/router';
import fc from 'fast-check';
import { injectLanguageLinks, provideSeo, provideSeoMetaRouting, withLocales } from 'ngx-seo-head';
import { injectHomePages } from './home-pages';

const SITE = 'https://shop.example';
const ROOTS = { en: SITE, de: `${SITE}/de`, fr: 'https://boutique.example/', 'x-default': SITE };
const PATHS = {
  lamps: { en: 'lamps', de: '/lampen', fr: 'lampes' },
  lamp: { en: 'lamps/:slug', de: 'lampen/:slug', fr: 'lampes/:slug' },
  part: { en: 'parts/:lamp/:part', de: ':part/teil-von/:lamp' },
  help: { en: 'help/**', de: 'hilfe/**' },
  post: { en: 'blog/:year/:slug', de: 'beitrag/:slug/:year' },
  legal: { de: 'impressum' },
};

async function start(
  url,
  { paths = PATHS, roots = ROOTS, options = {}, providers = [], ...rest } = {},
) {
  let links, homePages;
  const app = await startApp({
    url,
    routes: [{ path: '**', component: Blank }],
    setUp: () =>
      void ([links, homePages] = [injectLanguageLinks(), injectHomePages(inject(Location))]),
    providers: [
      providers,
      provideSeo({ siteUrl: SITE, keepQuery: ['page'], ...options }, withLocales(roots, { paths })),
      provideSeoMetaRouting(),
    ],
    ...rest,
  });
  const hreflang = () =>
    Object.entries(app.head().alternates).map(
      ([code, href]) => `${code} ${href.replace(SITE, '')}`,
    );
  const switcher = () => links().map(({ href, exists }) => (exists ? href : `(${href})`));
  return { app, links, homePages, hreflang, switcher };
}

const FR = 'fr https://boutique.example';
const FR_HOME = '(https://boutique.example/)';

it.each([
  [
    '/lamps?page=2&ref=x',
    undefined,
    ['en /lamps?page=2', 'de /de/lampen?page=2', `${FR}/lampes?page=2`, 'x-default /lamps?page=2'],
  ],
  [
    '/de/lampen/oak',
    undefined,
    ['en /lamps/oak', 'de /de/lampen/oak', `${FR}/lampes/oak`, 'x-default /lamps/oak'],
  ],
  [
    '/de/lampen/eiche',
    { de: 'eiche', fr: 'chêne (1/2)' },
    ['de /de/lampen/eiche', `${FR}/lampes/ch%C3%AAne%20%281%2F2%29`],
  ],
  [
    '/parts/oak/shade',
    { en: {}, de: { part: 'schirm' } },
    ['en /parts/oak/shade', 'de /de/schirm/teil-von/oak', 'x-default /parts/oak/shade'],
  ],
  ['/de/hilfe/a/b', undefined, ['en /help/a/b', 'de /de/hilfe/a/b', 'x-default /help/a/b']],
  [
    '/blog/warm',
    { en: 'warm', de: 7, fr: null, it: 'caldo' },
    ['en /blog/warm', 'de /de/blog/7', 'x-default /blog/warm'],
  ],
  [
    '/c/garden/valves',
    { en: 'garden/valves', de: 'garten/ventile', fr: 'vannes' },
    [
      'en /c/garden/valves',
      'de /de/c/garten/ventile',
      `${FR}/c/vannes`,
      'x-default /c/garden/valves',
    ],
  ],
  [
    '/c/valves',
    { en: 'valves', de: 'garten/ventile' },
    ['en /c/valves', 'de /de/c/garten/ventile', 'x-default /c/valves'],
  ],
  ['/c/a%2Fb', { en: 'a/b', de: 'c/d' }, ['en /c/a%2Fb', 'de /de/c/c%2Fd', 'x-default /c/a%2Fb']],
  ...['/blog/2026/warm', '/de/beitrag/mild/2026'].map((url) => [
    url,
    { en: 'warm', de: 'mild' },
    ['en /blog/2026/warm', 'de /de/beitrag/mild/2026', 'x-default /blog/2026/warm'],
  ]),
  ...[null, undefined, ''].map((slug) => [
    '/lamps/oak',
    { en: { slug: 'oak' }, de: { slug: 'eiche' }, fr: { slug } },
    ['en /lamps/oak', 'de /de/lampen/eiche', 'x-default /lamps/oak'],
  ]),
  ...['/lamps/kitchen', '/de/lampen/k%C3%BCche'].map((url) => [
    url,
    { en: 'kitchen', de: 'k%c3%bcche' },
    ['en /lamps/kitchen', 'de /de/lampen/k%C3%BCche', 'x-default /lamps/kitchen'],
  ]),
  ['/about', undefined, ['en /about', 'de /de/about', `${FR}/about`, 'x-default /about']],
  ['/de/impressum', undefined, []],
  ['/lamps/oak', { en: 'oak' }, []],
  ['/lamps/oak', {}, []],
  ['/lamps/ash', { en: 'oak', de: 'eiche' }, []],
  ['/lampen', undefined, ['en /lampen', `${FR}/lampen`, 'x-default /lampen']],
])('links %s with the slugs %j', async (url, slugs, expected) => {
  const { app, hreflang } = await start(url);
  app.seo.patch({ slugs });
  expect([hreflang(), app.errors]).toEqual([expected, []]);
});

it('lets alternates win, in the head and in the switcher', async () => {
  const { app, hreflang, switcher } = await start('/de/impressum');
  app.seo.patch({ alternates: { en: '/legal' } });
  expect(hreflang().sort()).toEqual(['de /de/impressum', 'en /legal', 'x-default /legal']);
  expect(switcher()).toEqual(['/legal', '/de/impressum', FR_HOME]);
});

it('reports each wrong row once, and the others work', async () => {
  const paths = [
    { en: 'a', it: 'b' },
    { en: 'c/:id', de: 'd/:slug' },
    { en: 'lamps/:id', de: 'lampen/:id' },
    { en: 'lights/:slug', de: '/lampen/:slug' },
    { en: 'x/**/y' },
    'lamps',
  ];
  const { app, hreflang } = await start('/a', { paths });
  await app.go('/lamps/1');
  expect(hreflang()).toContain('de /de/lampen/1');
  expect(app.errors).toEqual(
    [
      /paths.0.*"it"/,
      /paths.1.*same parameters/,
      /paths.3.*paths.2/,
      /paths.4.*x\/\*\*\/y/,
      /paths.5/,
    ].map((text) => expect.stringMatching(text)),
  );
});

it('reports a wrong slug, and keeps the other languages', async () => {
  const { app, hreflang } = await start('/lamps/oak');
  app.seo.patch({ slugs: { en: 'oak', de: ['eiche'], fr: 'chene' } });
  expect([hreflang().length, app.errors]).toEqual([3, [expect.stringContaining('refused slugs')]]);
});

it.each([
  ['/lamps/oak', { en: 'oak', 'de-DE': 'eiche' }, /"de-DE".*"de"/],
  ['/lamps/oak', { en: 'oak', de: { name: 'eiche' } }, /"name".*lampen\/:slug/],
  [
    '/c/tables/oak',
    { en: { kind: 'tables', slug: 'oak' }, de: { kind: 'tische', slug: 'eiche' } },
    /"kind".*row/,
  ],
  ['/blog/2026/warm', { de: 'mild' }, /"mild".*which parameter/],
])('reports what it can’t place on %s of %j, and gives no link', async (url, slugs, cause) => {
  const { app, hreflang, switcher } = await start(url);
  app.seo.patch({ slugs });
  expect([hreflang(), switcher()[1], app.errors]).toEqual([
    [],
    '(/de)',
    [expect.stringMatching(cause)],
  ]);
});

describe('a switcher', () => {
  it('keeps the visitor’s whole query where the page exists, and the hreflang links do not', async () => {
    const { app, links, switcher, hreflang } = await start('/lamps?q=heron&page=2');
    expect(switcher()[1]).toBe('/de/lampen?q=heron&page=2');
    expect(hreflang()).toContain('de /de/lampen?page=2');
    await app.go('/lamps?q=a%20b&q=c&page=2');
    expect(`${links()[1].urlTree}`).toBe('/de/lampen?q=a%20b&q=c&page=2');
    await app.go('/de/impressum?q=heron');
    expect(switcher()).toEqual(['(/)', '/de/impressum?q=heron', FR_HOME]);
    app.seo.patch({ alternates: { en: '/legal?id=7&q=own#top' } });
    expect(switcher()[0]).toBe('/legal?id=7&q=own#top');
  });

  it('drops the parameter that chose the visitor’s language', async () => {
    const { switcher } = await start('/a?hl=ja&q=x', {
      roots: { en: '/', ja: '/?hl=ja' },
      paths: [],
    });
    expect(switcher()).toEqual(['/a?q=x', '/a?hl=ja&q=x']);
  });

  it('is pending until the page has its own slugs, or has failed', async () => {
    const { app, links } = await start('/lamps/oak');
    const isPending = (fields) => (app.seo.applyRouteMeta(fields), !!links()[1].isPending);
    expect(
      [
        {},
        { slugs: {} },
        { slugs: { en: 'ash', de: 'esche' } },
        { slugs: { en: 'oak' } },
        { slugs: {}, status: 404 },
        { slugs: {}, status: 503 },
        { slugs: {}, alternates: { de: '/de/eiche' } },
      ].map(isPending),
    ).toEqual([false, true, true, false, false, false, false]);
  });

  describe('with @angular/localize', () => {
    beforeEach(() => (globalThis.$localize = { locale: 'en' }));
    afterEach(() => delete globalThis.$localize);
    const [home, missing] = ['', '**'].map((path) => ({ path, component: Blank }));

    it.each([
      [
        'a route for it',
        '/de/',
        [home, { path: '', children: [{ path: 'de', children: [home] }] }],
        '/de',
      ],
      ['a :language route', '/de', [home, { path: ':language', children: [home] }], '/de'],
      ['one route for all pages', '/de', [missing], '/de'],
      ['a build of its own', '/de/', [home, { path: ':slug', component: Blank }], undefined],
      ['no route for it', '/de', [home, missing], undefined],
    ])('has a UrlTree only for a language of this build: %s', async (_, de, routes, expected) => {
      const { links } = await start('/', { routes, roots: { en: '/', de }, paths: [] });
      expect(links()[1].urlTree?.toString()).toBe(expected);
    });

    it('has a UrlTree for the language at the app’s own root', async () => {
      const { links } = await start('/de', { roots: { en: '/', de: '/de' }, paths: [] });
      expect(`${links()[0].urlTree}`).toBe('/');
    });
  });

  it('has each language, with a UrlTree where the router can go, also on a hidden site', async () => {
    const { app, links, hreflang } = await start('/de/lampen?page=2', {
      options: { indexable: false },
    });
    expect([
      hreflang(),
      links().map((link) => ({ ...link, urlTree: link.urlTree?.toString() })),
    ]).toEqual([
      [],
      [
        {
          language: 'en',
          href: '/lamps?page=2',
          urlTree: '/lamps?page=2',
          exists: true,
          isCurrent: false,
        },
        {
          language: 'de',
          href: '/de/lampen?page=2',
          urlTree: '/de/lampen?page=2',
          exists: true,
          isCurrent: true,
        },
        {
          language: 'fr',
          href: 'https://boutique.example/lampes?page=2',
          exists: true,
          isCurrent: false,
        },
      ],
    ]);
    app.seo.patch({ status: 404 });
    expect(links().map(({ href, exists }) => [href, exists])).toEqual([
      ['/', false],
      ['/de', false],
      ['https://boutique.example/', false],
    ]);
  });

  it('has no UrlTree for another language’s build', async () => {
    const roots = { en: '/en/', de: '/de/' };
    const { links } = await start('/de/lampen', {
      roots,
      paths: [{ en: 'lamps', de: 'lampen' }],
      html: indexHtml('', '/de/'),
    });
    expect(links().map(({ href, urlTree }) => [href, urlTree?.toString()])).toEqual([
      ['/en/lamps', undefined],
      ['/de/lampen', '/lampen'],
    ]);
  });

  it('never has the last product’s links on a reused page', async () => {
    const slugs = signal({ en: 'oak', de: 'eiche' });
    const component = view('<ngx-seo [slugs]="slugs()" />', () => ({ slugs }));
    const { app, switcher } = await start('/lamps/oak', {
      routes: [{ path: 'lamps/:slug', component, data: { seo: { slugs: {} } } }],
    });
    expect(switcher()).toEqual(['/lamps/oak', '/de/lampen/eiche', FR_HOME]);
    await app.get(Router).navigateByUrl('/lamps/ash');
    expect(switcher()).toEqual(['/lamps/ash', '(/de)', FR_HOME]);
    await app.settle();
    expect(switcher()).toEqual(['/lamps/ash', '(/de)', FR_HOME]);
    slugs.set({ en: 'ash', de: 'esche' });
    await app.settle();
    expect(switcher()).toEqual(['/lamps/ash', '/de/lampen/esche', FR_HOME]);
  });

  it('has the home pages to show before the engine is there', async () => {
    const { homePages } = await start('/de/lampen');
    expect(homePages()[1].map(({ href, isCurrent }) => [href, isCurrent])).toEqual([
      [`${SITE}/`, false],
      [`${SITE}/de`, true],
      ['https://boutique.example/', false],
    ]);
  });

  it('needs withLocales', async () => {
    await expect(startApp({ setUp: () => void injectLanguageLinks() })).rejects.toThrow(
      /needs withLocales/,
    );
  });
});

if (!isServer) {
  it('warns of slugs that never come to match the URL', async () => {
    const { app } = await start('/lamps/Oak');
    app.seo.patch({ slugs: { en: 'oak', de: 'eiche' } });
    await new Promise((resolve) => setTimeout(resolve, 400));
    expect(console.warn).toHaveBeenCalledWith(
      expect.stringMatching(/slugs-mismatch on \/lamps\/Oak.*"oak"/),
    );
  });

  it('keeps the server’s links while the page loads its slugs again', async () => {
    const slugs = signal<object | undefined>({ en: 'oak', de: 'eiche' });
    const component = view('<ngx-seo [slugs]="slugs()" />', () => ({ slugs }));
    const routes = [{ path: 'lamps/:slug', component, data: { seo: { slugs: {} } } }];
    const server = await start('/lamps/oak', { routes, providers: [asServer] });
    const [html, served] = [server.app.html(), [server.hreflang(), server.switcher()]];
    server.app.destroy();
    slugs.set(undefined);
    const { app, hreflang, switcher } = await start('/lamps/oak', { routes, html });
    const writes = watchHead();
    expect([hreflang(), switcher()]).toEqual(served);
    slugs.set({ en: 'oak', de: 'eiche' });
    await app.settle();
    expect([hreflang(), switcher(), writes.take()]).toEqual([...served, []]);
  });
}

describe('over random tables, roots and slugs', () => {
  const CODES = ['en', 'de', 'ja'];
  const word = fc.constantFrom('a', 'b', 'de', 'über', '照明', 'x y', 'a(b)', '50%', 'c&d');
  const perLanguage = (value) =>
    fc.record(Object.fromEntries(CODES.map((code) => [code, value])), { requiredKeys: [] });
  const row = fc
    .tuple(
      fc.constantFrom([], [':slug'], [':id', ':slug'], ['**']),
      perLanguage(fc.array(word, { maxLength: 2 })),
    )
    .map(([tail, heads]) =>
      Object.fromEntries(
        Object.entries(heads).map(([code, head]) => [code, [...head, ...tail].join('/')]),
      ),
    );
  const site = fc.record({
    base: fc.constantFrom('/', '/shop/'),
    trailingSlash: fc.constantFrom(undefined, 'always', 'never'),
    prefixes: fc.constantFrom(['', 'de', 'ja'], ['en', 'de', '日本'], ['', 'de', 'de/ja']),
    paths: fc.array(row, { maxLength: 4 }),
  });
  const visit = fc.record({
    language: fc.nat(2),
    row: fc.nat(4),
    values: fc.tuple(word, word),
    slugs: fc.option(perLanguage(word), { nil: undefined }),
    query: fc.constantFrom('', '?page=2'),
  });

  it('each link leads to a page that gives the same links', async () => {
    let followed = 0;
    const check = async ({ base, trailingSlash, prefixes, paths }, visits) => {
      const roots = Object.fromEntries(CODES.map((code, at) => [code, SITE + base + prefixes[at]]));
      const html = indexHtml('', base);
      const { app, links } = await start(base, { roots, paths, html, options: { trailingSlash } });
      const open = async (url, slugs) => {
        await app.get(Router).navigateByUrl(url);
        app.seo.applyRouteMeta({ slugs });
        return app.head().alternates;
      };
      for (const { language, row, values, slugs: others, query } of visits) {
        const pattern = paths[row]?.[CODES[language]] ?? ':id/:slug';
        const named = { ':id': values[0], ':slug': values[1], '**': values[1] };
        const segments = `${prefixes[language]}/${pattern}`
          .split('/')
          .filter(Boolean)
          .map((part) => named[part] ?? part);
        const url = `/${segments.map((part) => new UrlSegment(part, {})).join('/')}${query}`;
        await open(url, undefined);
        const own = links().find(({ isCurrent }) => isCurrent)?.language;
        const slugs = others && own && { ...others, [own]: segments.at(-1) };
        const alternates = await open(url, slugs);
        if (!own || !Object.keys(alternates).length) continue;
        const found = links().filter(({ exists }) => exists);
        expect(
          Object.fromEntries(found.map(({ language, href }) => [language, SITE + href])),
        ).toEqual(alternates);
        for (const { language, urlTree } of found) {
          expect(await open(urlTree, slugs)).toEqual(alternates);
          expect(links().find(({ isCurrent }) => isCurrent).language).toBe(language);
          followed++;
        }
      }
      app.destroy();
    };
    await fc.assert(
      fc.asyncProperty(site, fc.array(visit, { minLength: 4, maxLength: 6 }), check),
      halfOf({ seed: 20261224, numRuns: 60 }),
    );
    expect(followed).toBeGreaterThan(100);
  });
});
