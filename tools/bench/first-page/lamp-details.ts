import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
} from '@angular/core';
import { page } from '../apps/page';
import { Cart } from './cart';

@Component({
  selector: 'app-lamp-details',
  template: `
    <h1>{{ lamp().title }}</h1>
    <img [src]="lamp().image" [alt]="lamp().title" />
    <p>{{ lamp().description }}</p>
    <button (click)="cart.add(id())">Add to cart</button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LampDetails {
  readonly id = input.required<number>();
  protected readonly lamp = computed(() => page(this.id()));
  protected readonly cart = inject(Cart);

  constructor() {
    afterNextRender(() => scrollTo(0, 0));
  }
}
