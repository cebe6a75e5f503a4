import { CurrencyPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, effect, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { SeoMetaService } from 'ngx-seo-head';
import { Picture } from '../picture';
import { text } from '../text';
import { Cart } from './cart';

/** Its route says `noindex`. The injected service adds the number of lamps to the title. */
@Component({
  selector: 'app-cart-page',
  imports: [CurrencyPipe, Picture, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <section class="cart">
      <h1>{{ text.cart.title }}</h1>
      @for (lamp of cart.lamps(); track $index) {
        <div class="row">
          <app-picture class="square" [of]="lamp" />
          <a [routerLink]="['/lamps', lamp.slug]">{{ lamp.name }}</a>
          <button type="button" (click)="cart.removeAt($index)">{{ text.cart.remove }}</button>
          <span>{{ lamp.price | currency }}</span>
        </div>
      } @empty {
        <p class="lead">{{ text.cart.empty }}</p>
      }
      @if (cart.count()) {
        <p class="row">
          <strong>{{ text.cart.total }}</strong><strong>{{ cart.total() | currency }}</strong>
        </p>
      }
      <a class="button" routerLink="/lamps">{{ text.home.action }}</a>
    </section>
  `,
})
export class CartPage {
  protected readonly text = text;
  protected readonly cart = inject(Cart);
  private readonly seo = inject(SeoMetaService);

  constructor() {
    effect(() => {
      const count = this.cart.count();
      // `undefined` says nothing, so the route's title shows for an empty cart.
      this.seo.applyRouteMeta({ title: count ? `${text.cart.title} (${count})` : undefined });
    });
  }
}
