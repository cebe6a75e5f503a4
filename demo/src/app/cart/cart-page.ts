import { ChangeDetectionStrategy, Component, computed, effect, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectSeo } from 'ngx-seo-head';
import { loadAll } from '../catalogue';
import { Language } from '../language';
import { Picture } from '../picture';
import { Cart } from './cart';

/** Its route says `noindex`. The injected service adds the number of lamps to the title. */
@Component({
  selector: 'app-cart-page',
  imports: [Picture, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <section class="cart">
      <h1>{{ text().cart.title }}</h1>
      @for (lamp of lamps(); track $index) {
        <div class="row">
          <app-picture class="square" [of]="lamp" />
          <a [routerLink]="[language.link('/lamps'), lamp.slug]">{{ lamp.name }}</a>
          <button type="button" (click)="cart.removeAt($index)">{{ text().cart.remove }}</button>
          <span>{{ language.price(lamp.price) }}</span>
        </div>
      } @empty {
        <p class="lead">{{ text().cart.empty }}</p>
      }
      @if (cart.count()) {
        <p class="row">
          <strong>{{ text().cart.total }}</strong><strong>{{ language.price(total()) }}</strong>
        </p>
      }
      <a class="button" [routerLink]="language.link('/lamps')">{{ text().home.action }}</a>
    </section>
  `,
})
export class CartPage {
  protected readonly language = inject(Language);
  protected readonly text = this.language.text;
  protected readonly cart = inject(Cart);
  private readonly seo = injectSeo();
  private readonly all = loadAll('lamps');

  protected readonly lamps = computed(() =>
    this.cart.slugs().flatMap((slug) => this.all().filter((lamp) => lamp.slug === slug)),
  );
  protected readonly total = computed(() =>
    this.lamps().reduce((sum, { price }) => sum + price, 0),
  );

  constructor() {
    effect(() => {
      const count = this.cart.count();
      // `undefined` says nothing, so the route's title shows for an empty cart.
      this.seo.applyRouteMeta({
        title: count ? `${this.text().cart.title} (${count})` : undefined,
      });
    });
  }
}
