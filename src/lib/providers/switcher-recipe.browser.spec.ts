import { Blank, startApp } from '../../../test/support/app';
import { ApplicationRef, createComponent } from '@angular/core';
import { provideSeo, provideSeoMetaRouting, withLocales } from 'ngx-seo-head';
import { LanguageSwitcher } from '../../../docs/examples/languages/language-switcher';

test("the manual's switcher keeps the focus while the next page loads its slugs", async () => {
  const paths = [{ en: 'lamps/:slug', de: 'lampen/:slug' }];
  const slugs = { en: 'oak', de: 'eiche' };
  const app = await startApp({
    url: '/lamps/oak',
    routes: [
      { path: 'lamps/:slug', component: Blank, data: { seo: { slugs } } },
      { path: 'de/lampen/:slug', component: Blank, data: { seo: { slugs: {} } } },
    ],
    providers: [
      provideSeoMetaRouting(),
      provideSeo(
        { siteUrl: 'https://shop.example' },
        withLocales({ en: '/', de: '/de' }, { paths }),
      ),
    ],
  });
  const { injector } = app.get(ApplicationRef);
  const switcher = createComponent(LanguageSwitcher, { environmentInjector: injector });
  document.body.append(switcher.location.nativeElement);
  app.get(ApplicationRef).attachView(switcher.hostView);
  await app.settle();
  const german = () => document.querySelector<HTMLElement>('a[lang=de]');

  german().focus();
  german().click();
  await app.settle();
  expect(german().getAttribute('aria-disabled')).toBe('true');
  expect(document.activeElement).toBe(german());

  app.seo.patch({ slugs });
  await app.settle();
  expect(german().getAttribute('href')).toBe('/de/lampen/eiche');
  expect(german().getAttribute('aria-disabled')).toBeNull();
  expect(document.activeElement).toBe(german());
});
