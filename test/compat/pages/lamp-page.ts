import { AsyncPipe } from '@angular/common';
import { Component, inject, PendingTasks, PLATFORM_ID } from '@angular/core';
import { SeoComponent } from 'ngx-seo-head';
import { productSchema } from 'ngx-seo-head/schema';
import { finalize, map, timer } from 'rxjs';

/** Its data comes late, on the server and again in the browser. */
@Component({
  selector: 'app-lamp-page',
  imports: [AsyncPipe, SeoComponent],
  template: `
    @if (lamp$ | async; as lamp) {
      <ngx-seo
        [title]="lamp.name"
        [description]="lamp.summary"
        [jsonLd]="lamp.product"
        image="/card.jpg"
      />
      <p>{{ lamp.summary }}</p>
      <p>Loaded by the {{ platform }}</p>
    }
  `,
})
export class LampPage {
  protected readonly platform = inject(PLATFORM_ID);
  protected readonly lamp$ = timer(100).pipe(
    map(() => ({
      name: 'Heron',
      summary: 'A tall lamp.',
      product: productSchema({ name: 'Heron', offers: { price: 120, priceCurrency: 'EUR' } }),
    })),
    finalize(inject(PendingTasks).add()),
  );
}
