import { httpResource } from '@angular/common/http';
import { Component, input } from '@angular/core';
import { SeoComponent, type SeoFields } from 'ngx-seo-head';
import { productSchema } from 'ngx-seo-head/schema';
import { ErrorPage } from '../../../docs/examples/loading/error-page';
import type { Lamp } from '../shared/lamps';

@Component({
  selector: 'app-product-page',
  imports: [ErrorPage, SeoComponent],
  template: `
    @if (resource.isLoading()) {
      <p>Loading…</p>
    } @else if (resource.hasValue() && resource.value(); as lamp) {
      <ngx-seo [data]="lamp.seo" />
      <h1>{{ lamp.title }}</h1>
      <p>€{{ lamp.price }}, {{ lamp.inStock ? 'in stock' : 'sold out' }}</p>
    } @else {
      <app-error-page [error]="resource.error()" />
    }
  `,
})
export class ProductPage {
  readonly slug = input.required<string>();

  protected readonly resource = httpResource(
    () => ({ url: `/api/lamps/${encodeURIComponent(this.slug())}`, timeout: 5000 }),
    { parse: (lamp) => ({ ...(lamp as Lamp), seo: fieldsOf(lamp as Lamp) }) },
  );
}

function fieldsOf({ title, description, image, imageAlt, price, inStock }: Lamp): SeoFields {
  return {
    title,
    description,
    image,
    imageAlt,
    // The compiler asks for what Google requires: try it without `offers`.
    jsonLd: productSchema({
      name: title,
      description,
      image,
      offers: {
        price,
        priceCurrency: 'EUR',
        availability: inStock ? 'https://schema.org/InStock' : 'https://schema.org/OutOfStock',
      },
    }),
  };
}
