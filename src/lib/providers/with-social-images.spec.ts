import { Blank, indexHtml, startApp, view } from '../../../test/support/app';
import { inject } from '@angular/core';
import { Meta, Title } from '@angular/platform-browser';
import {
  provideSeo,
  provideSeoMetaRouting,
  withLocales,
  withSchemaGraph,
  withSocialImages,
} from 'ngx-seo-head';

const siteUrl = 'https://shop.example';
const defaults = { title: 'Shop', titleTemplate: '%s | Shop', image: '/logo.png' };

const start = (
  seo = {},
  { url = '/a', base = '/', options = {}, features = [], design = undefined } = {},
) =>
  startApp({
    url,
    html: indexHtml('', base),
    routes: [{ path: '**', component: Blank, data: { seo } }],
    providers: [
      provideSeo({ siteUrl, defaults, ...options }, withSocialImages(design), ...features),
      provideSeoMetaRouting(),
    ],
  });

async function imageOf(...args) {
  const app = await start(...args);
  const image = app.one('og:image');
  app.destroy();
  return image;
}

describe('withSocialImages', () => {
  it("gives a page a card, with its size, type and alt, in place of the defaults' image", async () => {
    const app = await start({ title: 'Oak lamp' });
    expect(app.one('og:image')).toMatch(/^https:\/\/shop\.example\/social\/a\.png\?v=\w{7}$/);
    expect(['type', 'width', 'height', 'alt'].map((name) => app.one(`og:image:${name}`))).toEqual([
      'image/png',
      '1200',
      '630',
      'Oak lamp',
    ]);
    expect(app.one('twitter:image')).toBe(app.one('og:image'));
    expect(app.one('twitter:card')).toBe('summary_large_image');
  });

  it.each([
    ['/', '/', {}, '/social/index.png?'],
    ['/index', '/', {}, '/social/index/index.png?'],
    ['/a/b;x=1?ref=mail#top', '/', { trailingSlash: 'always' }, '/social/a/b.png?'],
    ['/żółw', '/', {}, '/social/%C5%BC%C3%B3%C5%82w.png?'],
    ['/list?ref=x&page=2', '/', { keepQuery: ['page'] }, '/social/list.png?page=2&'],
    ['/shop/', '/shop/', { trailingSlash: 'never' }, '/shop/social/index.png?'],
    ['/de/a', '/de/', {}, '/de/social/a.png?'],
  ])('names the card of %s under the base %s', async (url, base, options, start) => {
    expect((await imageOf({}, { url, base, options })).slice(0, -9)).toBe(siteUrl + start);
  });

  it("names a .jpg with the format 'jpeg'", async () => {
    const app = await start({}, { design: { format: 'jpeg' } });
    expect(app.one('og:image')).toMatch(/^https:\/\/shop\.example\/social\/a\.jpg\?v=\w{7}$/);
    expect(app.one('og:image:type')).toBe('image/jpeg');
  });

  it.each(['jpg', 'toString'])('refuses the format %s, and names no card', async (format) => {
    const app = await start({}, { design: { format } });
    expect(app.errors).toEqual([
      expect.stringContaining(`expected 'png' or 'jpeg' as \`format\`, got "${format}"`),
    ]);
    expect(app.one('og:image')).toBe(`${siteUrl}/logo.png`);
  });

  it('keeps a query that chooses the language, whichever feature comes first', async () => {
    const features = [withLocales({ en: siteUrl, de: `${siteUrl}?lang=de` })];
    expect(await imageOf({}, { url: '/a?lang=de', features })).toContain('/a.png?lang=de&v=');
  });

  it('changes its version with what is drawn, and with nothing else', async () => {
    const usual = await imageOf({ title: 'A' });
    for (const more of [
      { ogTitle: 'B' },
      { description: 'B' },
      { ogSiteName: 'B' },
      { locale: 'de' },
      { jsonLd: { '@type': 'Offer', price: 2 } },
    ]) {
      expect(await imageOf({ title: 'A', ...more })).not.toBe(usual);
    }
    expect(await imageOf({ title: 'A' }, { design: { version: 2 } })).not.toBe(usual);
    expect(await imageOf({ title: 'A', keywords: 'b', titleTemplate: '%s!' })).toBe(usual);
  });

  it.each([
    [{ image: '/own.jpg' }, `${siteUrl}/own.jpg`],
    [{ image: false }, undefined],
    [{ status: 404 }, `${siteUrl}/logo.png`],
  ])('gives no card to a page with %j', async (seo, image) => {
    const app = await start(seo);
    expect([app.one('og:image'), app.one('twitter:image')]).toEqual([image, image]);
    expect(app.one('og:image:width')).toBeUndefined();
  });

  it("takes a page's alt, and leaves its image for X", async () => {
    const app = await start({ imageAlt: 'A card', twitterImage: '/x.jpg' });
    expect(app.one('og:image')).toContain('/social/a.png');
    expect(app.one('og:image:alt')).toBe('A card');
    expect(app.one('twitter:image')).toBe(`${siteUrl}/x.jpg`);
  });

  it("is the page's image in the schema graph", async () => {
    const app = await start({}, { features: [withSchemaGraph({ owner: { name: 'Shop' } })] });
    expect(app.head().jsonLd[0]['@graph']).toContainEqual(
      expect.objectContaining({ '@type': 'ImageObject', url: app.one('og:image'), width: 1200 }),
    );
  });

  it('says that it needs a siteUrl, and leaves the rest of the head', async () => {
    const app = await start({ title: 'A' }, { options: { siteUrl: undefined } });
    expect(app.errors).toEqual([expect.stringMatching(/withSocialImages: it needs `siteUrl`/)]);
    expect(app.one('og:image')).toBe('/logo.png');
  });

  describe.each([
    ['a default image', defaults],
    ['no defaults', {}],
  ])('beside old Title and Meta calls, with %s', (_, defaults) => {
    const old = (say) => view('', () => void say(inject(Meta), inject(Title)));
    const routes = [
      { path: '', title: 'Home', component: Blank },
      { path: 'view', component: view('<ngx-seo title="View" description="Of a view" />') },
      {
        path: 'photo',
        title: 'Photo',
        component: old((meta) => meta.updateTag({ property: 'og:image', content: '/photo.jpg' })),
      },
      {
        path: 'text',
        component: old((meta, title) => {
          title.setTitle('Old');
          meta.updateTag({ name: 'description', content: 'Old text' });
        }),
      },
    ];
    const open = (url) =>
      startApp({ url, routes, providers: [provideSeo({ siteUrl, defaults }, withSocialImages())] });
    const images = (app) =>
      app
        .head()
        .tags.filter(({ attrs }) => /:image/.test(attrs.property ?? attrs.name))
        .map(({ attrs }) => `${attrs.property ?? attrs.name} ${attrs.content}`)
        .sort();

    it('gives after any history what a fresh start gives', async () => {
      const fresh = {};
      for (const { path } of routes) {
        const app = await open(`/${path}`);
        fresh[path] = images(app);
        app.destroy();
      }
      expect(fresh['photo']).toContain('og:image /photo.jpg');
      expect(fresh['photo'].join()).not.toContain('/social/');
      expect(fresh['text'].join()).toContain('/social/text.png');

      const app = await open('/');
      for (const path of ['photo', 'text', 'view', 'photo', '', 'text', 'photo', 'view', 'text']) {
        await app.go(`/${path}`);
        expect([path, images(app)]).toEqual([path, fresh[path]]);
      }
    });
  });
});
