import { Blank, startApp } from '../../../test/support/app';
import { inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { provideTranslateService, TranslateLoader, TranslateService } from '@ngx-translate/core';
import { provideSeo, withTranslation } from 'ngx-seo-head';
import { Subject } from 'rxjs';

/** As in the manual. */
const ngxTranslate = withTranslation(() => {
  const translate = inject(TranslateService);
  const language = toSignal(translate.onLangChange);
  return (key) => {
    language();
    const text = translate.instant(key);
    return text === key ? '' : text;
  };
});

it('shows no key while ngx-translate loads, and follows its language', async () => {
  const files = { en: new Subject(), de: new Subject() };
  const loader = { provide: TranslateLoader, useValue: { getTranslation: (name) => files[name] } };
  const app = await startApp({
    routes: [{ path: '', component: Blank, title: 'nav.cart' }],
    providers: [provideTranslateService({ loader, lang: 'en' }), provideSeo({}, ngxTranslate)],
  });
  expect(app.html()).not.toContain('nav.cart');

  for (const [name, cart] of Object.entries({ en: 'Cart', de: 'Warenkorb' })) {
    app.get(TranslateService).use(name);
    files[name].next({ nav: { cart } });
    files[name].complete();
    await app.settle();
    expect([app.one('title'), app.one('og:title')]).toEqual([cart, cart]);
  }
  expect(app.errors).toEqual([]);
});
