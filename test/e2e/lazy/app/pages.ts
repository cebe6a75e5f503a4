import { Component, inject, input } from '@angular/core';
import { Meta, Title } from '@angular/platform-browser';
import { injectSeo, SeoComponent } from 'ngx-seo-head';

@Component({ template: `<h1>{{ heading() }}</h1>` })
export class PlainPage {
  readonly heading = input<string>();
}

@Component({
  imports: [SeoComponent],
  template: `
    <ngx-seo
      [title]="name()"
      description="About {{ name() }}"
      image="/{{ name() }}.png"
      [jsonLd]="{ '@type': 'Product', name: name() }"
    />
    <h1>{{ name() }}</h1>
  `,
})
export class LampPage {
  readonly name = input<string>();
}

/** Changes its fields after each call, which must not show. */
@Component({ template: `<h1>Cart</h1>` })
export class CartPage {
  constructor() {
    const seo = injectSeo();
    const fields = { title: 'Your cart', keywords: ['brass'], robots: { index: false } };
    seo.applyRouteMeta(fields);
    fields.title = 'Changed';
    fields.keywords.push('changed');
    fields.robots.index = true;

    const more = { description: 'Two lamps' };
    seo.patch(more);
    more.description = 'Changed';
  }
}

/** Knows nothing of the library. */
@Component({ template: `<h1>Old</h1>` })
export class OldPage {
  constructor() {
    inject(Title).setTitle('Old title');
    inject(Meta).updateTag({ name: 'description', content: 'Old description' });
  }
}
