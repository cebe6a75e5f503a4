import { computed, effect, Injectable, signal } from '@angular/core';

@Injectable({ providedIn: 'root' })
export class Cart {
  private readonly lamps = signal<number[]>(JSON.parse(localStorage.getItem('cart') ?? '[]'));
  readonly count = computed(() => this.lamps().length);

  constructor() {
    effect(() => localStorage.setItem('cart', JSON.stringify(this.lamps())));
  }

  add(lamp: number): void {
    this.lamps.update((lamps) => [...lamps, lamp]);
  }
}
