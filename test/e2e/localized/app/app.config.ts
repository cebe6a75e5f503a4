import { ApplicationConfig, Component, inject } from '@angular/core';
import { ActivatedRoute, provideRouter, Route } from '@angular/router';
import { provideSeo, provideSeoMetaRouting, withLocales, withSocialImages } from 'ngx-seo-head';
import { SEO_OPTIONS } from './seo-options';

@Component({ selector: 'app-page', template: '<p>{{ text }}</p>' })
class Page {
  protected readonly text: string = inject(ActivatedRoute).snapshot.data['seo'].description;
}

function page(path: string, title: string): Route {
  const description = $localize`:@@description:${title}:title:: read more in the shop that builds and mends its own lamps.`;
  return { path, component: Page, data: { seo: { title, description } } };
}

export const appConfig: ApplicationConfig = {
  providers: [
    provideRouter([
      page('', $localize`:@@home:Lamps for every room`),
      page('about', $localize`:@@about:About our workshop`),
      page('offers', $localize`:@@offers:Offers of the day`),
    ]),
    provideSeo(
      SEO_OPTIONS,
      withLocales({ en: 'https://shop.example/shop/en/', de: 'https://shop.example/shop/de/' }),
      withSocialImages(),
    ),
    provideSeoMetaRouting(),
  ],
};
