import { Blank, startApp, view } from '../../../test/support/app';
import { inject, InjectionToken, signal } from '@angular/core';
import {
  provideSeo,
  provideSeoMeta,
  provideSeoMetaRouting,
  withBreadcrumbs,
  withTranslation,
} from 'ngx-seo-head';

const LANGUAGE = new InjectionToken('language', { factory: () => signal('en') });
const translator =
  (language = inject(LANGUAGE)) =>
  (text) => {
    if (text === 'bad') throw new Error('no such key');
    return text === 'template' ? `%s in ${language()}` : `${language()}(${text})`;
  };

const start = (url) =>
  startApp({
    url,
    providers: [
      provideSeo(
        {
          defaults: {
            titleTemplate: 'template',
            ogType: 'website',
            image: { url: '/a.png', alt: 'alt' },
          },
        },
        withTranslation(translator),
        withBreadcrumbs(),
      ),
      provideSeoMetaRouting(),
      provideSeoMeta({ '/shop/cart': { keywords: ['a', 'b'] }, '/about': { title: 'about' } }),
    ],
    routes: [
      {
        path: 'shop',
        title: 'shop',
        children: [
          { path: '', component: Blank },
          {
            path: 'cart',
            title: 'cart',
            component: Blank,
            data: { seo: () => ({ description: 'text' }) },
          },
        ],
      },
      { path: 'lamp', component: view('<ngx-seo title="Lamp" />') },
      { path: 'bad', component: Blank, data: { seo: { title: 'kept', description: 'bad' } } },
    ],
  });

it.each(['en', 'de'])(
  'translates the configuration’s texts into %s, and nothing else',
  async (code) => {
    const app = await start('/shop/cart');
    app.get(LANGUAGE).set(code);
    await app.settle();
    expect(
      ['title', 'og:title', 'description', 'keywords', 'og:image:alt', 'og:image', 'og:type'].map(
        app.one,
      ),
    ).toEqual([
      `${code}(cart) in ${code}`,
      `${code}(cart)`,
      `${code}(text)`,
      `${code}(a), ${code}(b)`,
      `${code}(alt)`,
      '/a.png',
      'website',
    ]);
    expect(app.head().jsonLd[0].itemListElement.map(({ name }) => name)).toEqual([
      `${code}(shop)`,
      `${code}(cart)`,
    ]);
  },
);

it('takes the values of components and calls for text, and those of updateForPath for keys', async () => {
  const app = await start('/lamp');
  expect(app.one('title')).toBe('Lamp in en');
  app.seo.updateForPath('/about');
  app.seo.patch({ description: 'Said' });
  app.get(LANGUAGE).set('de');
  await app.settle();
  expect(['og:title', 'description'].map(app.one)).toEqual(['de(about)', 'Said']);
});

it('reports a text that it can’t translate, and writes the rest', async () => {
  const app = await start('/bad');
  expect([app.one('og:title'), app.one('description'), app.errors]).toEqual([
    'en(kept)',
    undefined,
    ['ngx-seo-head: refused the translation of description from route /bad: no such key'],
  ]);
});
