import { asServer, Blank, indexHtml, startApp, view, watchHead } from '../../../test/support/app';
import { provideEnvironmentInitializer, signal } from '@angular/core';
import { provideAnimations } from '@angular/platform-browser/animations';
import { provideSeo, provideSeoMetaRouting } from 'ngx-seo-head';

const site = [
  provideSeo({
    siteUrl: 'https://shop.example',
    defaults: {
      title: 'Shop',
      titleTemplate: '%s | Shop',
      description: 'Lamps',
      image: '/card.png',
    },
  }),
  provideSeoMetaRouting(),
];
const titled = (title) =>
  view(`@if (true) { <ngx-seo title="${title}" description="${title}" /> }`);

describe('between pages', () => {
  const routes = [
    { path: 'a', component: titled('A') },
    { path: 'b', component: titled('B') },
    { path: 'c', component: Blank, data: { seo: { title: 'C', jsonLd: { '@id': '#c' } } } },
    { path: 'd', component: Blank, data: { seo: { title: 'D', jsonLd: { '@id': '#d' } } } },
    { path: 'described', component: Blank, data: { seo: { title: 'E', description: 'About E' } } },
    { path: 'none', title: undefined, component: Blank },
  ];
  const start = (url, providers = []) =>
    startApp({
      html: indexHtml('<title>Static</title>'),
      providers: [site, providers],
      routes,
      url,
    });

  it('goes from one title to the next with nothing between', async () => {
    const app = await start('/a');
    const writes = watchHead();
    for (const url of ['/b', '/c', '/a', '/none']) await app.go(url);
    expect(writes.titles()).toEqual(['B | Shop', 'C | Shop', 'A | Shop', 'Shop']);
  });

  it('shows no default in any tag between pages that have their own', async () => {
    const app = await start('/described');
    const seen = [];
    const observer = new MutationObserver((records) =>
      seen.push(...records.map(({ oldValue }) => oldValue)),
    );
    observer.observe(document.head, { subtree: true, attributeOldValue: true });
    for (const url of ['/a', '/described', '/b']) await app.go(url);
    observer.disconnect();
    expect(new Set(seen.filter((value) => !value.startsWith('https')))).toEqual(
      new Set(['E', 'About E', 'A']),
    );
  });

  it.each([
    // Title and description three times each, the canonical and og:url.
    ['/a', '/b', 8],
    // The title three times, the canonical, og:url and the JSON-LD.
    ['/c', '/d', 6],
    ['/a', '/a?again', 0],
    ['/c', '/c?again', 0],
  ])('writes only what changed from %s to %s', async (from, to, count) => {
    const app = await start(from);
    const writes = watchHead();
    await app.go(to);
    expect(writes.take()).toHaveLength(count);
  });

  it('shows each page’s own head on the way back', async () => {
    const app = await start('/a');
    const heads = [];
    for (const url of ['/b', '/c']) {
      heads.push(app.head().tags);
      await app.go(url);
    }
    while (heads.length) {
      await app.back();
      expect(app.head().tags).toEqual(heads.pop());
    }
  });

  it('removes a tag at once when animations are on', async () => {
    const app = await start('/c', provideAnimations());
    app.seo.patch({ canonicalUrl: false });
    expect(app.one('canonical')).toBeUndefined();
  });
});

describe('hydration', () => {
  const html = indexHtml('<title>Static</title><meta name="keywords" content="static">');
  const lamp = {
    title: 'Lamp',
    keywords: 'lamp',
    description: false,
    robots: 'noindex',
    locale: 'de',
    jsonLd: { '@type': 'Product' },
  };
  const data = signal(undefined);
  const routes = [
    {
      path: 'lamp',
      title: 'Item',
      component: view('<ngx-seo title="Weak" /><ngx-seo [data]="data()" />', () => ({ data })),
    },
    { path: 'other', component: Blank },
  ];

  /** Renders with the data, then starts anew on that HTML without it. */
  async function hydrate(url = '/lamp', change = (page) => page) {
    data.set(lamp);
    const first = await startApp({ html, providers: [asServer, site], routes, url: '/lamp' });
    const page = change(first.html());
    const rendered = first.head();
    first.destroy();
    data.set(undefined);
    let writes;
    const watch = provideEnvironmentInitializer(() => (writes = watchHead()));
    const app = await startApp({ html: page, providers: [watch, site], routes, url });
    return { app, writes, rendered };
  }

  it('writes nothing while the data is late, nor when it agrees', async () => {
    const { app, writes, rendered } = await hydrate();
    data.set(lamp);
    await app.settle();
    expect(writes.take()).toEqual([]);
    expect([app.head().tags, app.head().lang]).toEqual([rendered.tags, 'de']);
  });

  it('lets the same source change what the server wrote, and then withdraw it', async () => {
    const { app } = await hydrate();
    data.set({ ...lamp, title: 'New lamp', jsonLd: { '@type': 'Offer' } });
    await app.settle();
    expect([app.one('title'), app.head().jsonLd.length]).toEqual(['New lamp | Shop', 1]);
    data.set(undefined);
    await app.settle();
    expect([app.one('title'), app.one('robots')]).toEqual(['Weak | Shop', undefined]);
  });

  it.each(['navigation', 'a fallback page served for another URL'])(
    'lets go, and restores index.html, after %s',
    async (how) => {
      const { app } = await hydrate(how === 'navigation' ? '/lamp' : '/other');
      await app.go('/other');
      const hydrated = app.head();
      expect([hydrated.one('keywords'), hydrated.lang]).toEqual(['static', 'en']);
      app.destroy();
      const fresh = await startApp({ html, providers: site, routes, url: '/other' });
      expect(hydrated.tags).toEqual(fresh.head().tags);
    },
  );

  it('makes no script out of the handover', async () => {
    const script = { type: 'script', attrs: {}, content: 'alert(1)' };
    const { app } = await hydrate('/lamp', (page) =>
      page.replace(/(?<=<!--!seo).*?(?=-->)/, (json) => {
        const handover = JSON.parse(json);
        handover[1]['7 x'] = 'abcde';
        handover[2].push(script);
        return JSON.stringify(handover);
      }),
    );
    await app.go('/other');
    expect(document.head.querySelector('script')).toBeNull();
  });
});
