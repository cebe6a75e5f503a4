import { Blank, isServer, startApp } from '../../../test/support/app';
import { inject, provideAppInitializer } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { provideTransloco, TranslocoService } from '@jsverse/transloco';
import { provideTranslateService, TranslateLoader, TranslateService } from '@ngx-translate/core';
import { provideSeo, provideSeoMetaRouting, withTranslation } from 'ngx-seo-head';
import { of, ReplaySubject } from 'rxjs';
import { ngxTranslate } from '../../../docs/examples/ngx-translate';
import { transloco } from '../../../docs/examples/transloco';

// Transloco's helpers are an ES module in a `.js` file, which Jest doesn't transform.
jest.mock('@jsverse/utils', () => {
  const source = jest
    .requireActual('node:fs')
    .readFileSync(require.resolve('@jsverse/utils'), 'utf8');
  const exports = {};
  new Function(
    'exports',
    jest.requireActual('typescript').transpile(source, { module: 'commonjs', target: 'es2022' }),
  )(exports);
  return exports;
});

const CART = { en: 'Cart', de: 'Warenkorb' };

const libraries = {
  Transloco: {
    recipe: transloco,
    provide: (getTranslation) =>
      provideTransloco({
        config: { availableLangs: ['en', 'de'], defaultLang: 'en' },
        loader: class {
          getTranslation = getTranslation;
        },
      }),
    use: (get, language) => void get(TranslocoService).setActiveLang(language),
  },
  'ngx-translate': {
    recipe: ngxTranslate,
    provide: (getTranslation) =>
      provideTranslateService({
        loader: { provide: TranslateLoader, useValue: { getTranslation } },
      }),
    use: (get, language) => void get(TranslateService).use(language),
  },
};

/** Angular doesn't know of these language files, so the app is stable while they load. */
async function start(
  library,
  url,
  { isPreloaded = false, recipe = library.recipe, options = {} } = {},
) {
  const files = {
    en: new ReplaySubject(),
    de: new ReplaySubject(),
    'admin/en': of({ title: 'Orders' }),
  };
  const send = (language) => {
    files[language].next({
      nav: { cart: CART[language] },
      brand: 'Glow',
      about: 'About {{brand}}',
    });
    files[language].complete();
  };
  if (isPreloaded) send('en');
  const app = await startApp({
    url,
    routes: [
      { path: 'cart', component: Blank, title: 'nav.cart' },
      { path: ':title', component: Blank, resolve: { seo: ({ params }) => ({ ...params }) } },
    ],
    providers: [
      library.provide((language) => files[language]),
      provideAppInitializer(() => library.use(inject, 'en')),
      provideSeo({ defaults: { titleTemplate: '%s | Shop' }, ...options }, recipe),
      provideSeoMetaRouting(),
    ],
  });
  const load = async (language) => {
    library.use(app.get, language);
    send(language);
    await app.settle();
  };
  return { app, load };
}

/** The texts that a warning has named since the last call. */
async function erased(wait = 400) {
  await new Promise((resolve) => setTimeout(resolve, wait));
  return console.warn.mock.calls
    .splice(0)
    .flatMap(([text]) => /translation-erased: .*?"(.*)"/.exec(text)?.[1] ?? []);
}

describe.each(Object.entries(libraries))('the manual’s recipe for %s', (_, library) => {
  it('shows no key and no warning while a language loads, and follows the language', async () => {
    const { app, load } = await start(library, '/cart');
    expect(app.html()).not.toContain('nav.cart');
    expect(await erased()).toEqual([]);
    for (const [language, cart] of Object.entries(CART)) {
      await load(language);
      expect([app.one('title'), app.one('og:title')]).toEqual([`${cart} | Shop`, cart]);
    }
    expect([app.errors, await erased()]).toEqual([[], []]);
  });

  it('keeps a sentence before any language has loaded', async () => {
    const { app } = await start(library, '/Oak%20lamps');
    expect(app.one('title')).toBe('Oak lamps | Shop');
  });

  it('keeps the template and each resolved title that is no key', async () => {
    const { app } = await start(library, '/cart', { isPreloaded: true });
    expect(app.one('title')).toBe('Cart | Shop');
    for (const title of ['Why oak lasts', 'Oak', 'Node.js', 'nav', 'constructor']) {
      await app.go(`/${title}`);
      expect(app.one('title')).toBe(`${title} | Shop`);
    }
    expect(app.errors).toEqual([]);
  });
});

describe('the manual’s recipe for Transloco', () => {
  it('follows a scope that loads later', async () => {
    const { app } = await start(libraries.Transloco, '/admin.title', { isPreloaded: true });
    app.get(TranslocoService).load('admin/en').subscribe();
    await app.settle();
    expect(app.one('title')).toBe('Orders | Shop');
  });

  it('fills in the keys that a text names', async () => {
    const { app } = await start(libraries.Transloco, '/about', { isPreloaded: true });
    expect(app.one('title')).toBe('About Glow | Shop');
  });
});

describe('a translator that erases what is no key', () => {
  const recipe = withTranslation(() => {
    const texts = toSignal(inject(TranslocoService).selectTranslation());
    return (key) => texts()?.[key] ?? '';
  });
  const inBrowser = (texts) => (isServer ? [] : texts);

  it('is warned of in the browser, once for each text, after its language has loaded', async () => {
    const { app, load } = await start(libraries.Transloco, '/cart', { recipe });
    expect(await erased()).toEqual([]);
    await load('en');
    expect(await erased()).toEqual(inBrowser(['%s | Shop']));
    await app.go('/Oak');
    expect(await erased()).toEqual(inBrowser(['Oak']));
  });

  it('is warned of on a page with no key at all', async () => {
    await start(libraries.Transloco, '/Oak', { recipe, isPreloaded: true });
    expect((await erased(isServer ? 0 : 5200)).sort()).toEqual(inBrowser(['%s | Shop', 'Oak']));
  });

  it.each([false, { ignore: ['translation-erased'] }])(
    'is let be with warnings: %j',
    async (warnings) => {
      await start(libraries.Transloco, '/cart', {
        recipe,
        isPreloaded: true,
        options: { warnings },
      });
      expect(await erased()).toEqual([]);
    },
  );
});
