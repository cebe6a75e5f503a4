import { CurrencyPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { SeoComponent } from 'ngx-seo-head';
import { Cart } from '../cart/cart';
import { loadAll, loadOne } from '../catalogue';
import { ErrorPage } from '../pages/error-page';
import { Picture } from '../picture';
import { text } from '../text';
import { LampGrid } from './lamp-grid';

/** `<ngx-seo>` takes its fields from the API. The server waits for them before it answers. */
@Component({
  selector: 'app-lamp-page',
  imports: [CurrencyPipe, ErrorPage, LampGrid, Picture, SeoComponent],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (resource.error(); as error) {
      <app-error-page [error]="error" />
    } @else if (resource.value(); as lamp) {
      <ngx-seo
        [title]="lamp.name + ': ' + lamp.tagline"
        [description]="lamp.summary"
        [image]="lamp.image"
      />

      <article class="product">
        <app-picture class="square" [of]="lamp" priority />
        <div>
          <p class="eyebrow">{{ lamp.tagline }}</p>
          <h1>{{ lamp.name }}</h1>
          <p class="lead">{{ lamp.summary }}</p>
          <dl>
            @for (detail of lamp.details; track detail.label) {
              <div class="row">
                <dt>{{ detail.label }}</dt>
                <dd>{{ detail.value }}</dd>
              </div>
            }
          </dl>
          <button class="button" type="button" (click)="cart.add(lamp)">
            {{ text.lamps.add }} · {{ lamp.price | currency }}
          </button>
          <p role="status">
            @if (cart.quantityOf(lamp); as quantity) {
              {{ text.lamps.inCart }} {{ quantity }}
            }
          </p>
        </div>
      </article>
      <h2>{{ text.lamps.more }}</h2>
      @defer (on immediate; hydrate on viewport) {
        <app-lamp-grid [lamps]="others()" />
      }
    }
  `,
})
export class LampPage {
  readonly slug = input.required<string>();

  private readonly all = loadAll('lamps');
  protected readonly text = text;
  protected readonly cart = inject(Cart);
  protected readonly resource = loadOne('lamps', this.slug);
  protected readonly others = computed(() =>
    this.all()
      .filter(({ slug }) => slug !== this.slug())
      .slice(0, 3),
  );
}
