import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  viewChild,
  viewChildren,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectSeo } from 'ngx-seo-head';
import { loadAll } from '../catalogue';
import { Language } from '../language';
import { LoadStatus } from '../load-status';
import { Picture } from '../picture';
import { Cart } from './cart';

/** Its route says `noindex`. The injected service adds the number of lamps to the title. */
@Component({
  selector: 'app-cart-page',
  imports: [LoadStatus, Picture, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <section class="cart">
      <h1>{{ text().cart.title }}</h1>
      @if (cart.isKnown() && !cart.count()) {
        <p class="lead">{{ text().cart.empty }}</p>
      } @else if (!all.value()) {
        <app-load-status [of]="all" />
      } @else if (!cart.isKnown()) {
        <p class="loading">{{ text().load.waiting }}</p>
      } @else {
        @for (lamp of lamps(); track $index) {
          <div class="row item">
            <app-picture class="square" [of]="lamp" />
            <a [routerLink]="language.link('lamp', lamp.slugs)">{{ lamp.name }}</a>
            <button
              #removeButton
              type="button"
              [attr.aria-label]="text().cart.remove + ': ' + lamp.name"
              (click)="remove($index, $event)"
            >
              {{ text().cart.remove }}
            </button>
            <span>{{ language.price(lamp.price) }}</span>
          </div>
        }
        <p class="row">
          <strong>{{ text().cart.total }}</strong><strong>{{ language.price(total()) }}</strong>
        </p>
      }
      <a #wayBack class="button" [routerLink]="language.link('lamps')">{{ text().home.action }}</a>
    </section>
  `,
})
export class CartPage {
  protected readonly language = inject(Language);
  protected readonly text = this.language.text;
  protected readonly cart = inject(Cart);
  private readonly seo = injectSeo();
  protected readonly all = loadAll('lamps');
  private readonly removeButtons = viewChildren<ElementRef<HTMLElement>>('removeButton');
  private readonly wayBack = viewChild.required<ElementRef<HTMLElement>>('wayBack');

  protected readonly lamps = computed(() =>
    this.cart.ids().flatMap((id) => this.all.value()?.find((lamp) => lamp.id === id) ?? []),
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
    effect(() => {
      const sold = this.all.value();
      if (sold) this.cart.keepOnly(sold.map(({ id }) => id));
    });
  }

  protected remove(index: number, click: MouseEvent): void {
    // The second click of a double click lands on the lamp that has moved up.
    if (click.detail > 1) return;
    // Rows are reused by position, so only the last row's button goes away.
    const buttons = this.removeButtons();
    if (index === buttons.length - 1) (buttons[index - 1] ?? this.wayBack()).nativeElement.focus();
    this.cart.removeAt(index);
  }
}
