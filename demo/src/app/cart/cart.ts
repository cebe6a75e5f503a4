import { computed, Injectable, signal } from '@angular/core';
import { Lamp } from '../../api/model';

/** The lamps chosen during this visit. */
@Injectable({ providedIn: 'root' })
export class Cart {
  private readonly chosen = signal<readonly Lamp[]>([]);

  readonly lamps = this.chosen.asReadonly();
  readonly count = computed(() => this.lamps().length);
  readonly total = computed(() => this.lamps().reduce((sum, { price }) => sum + price, 0));

  quantityOf(lamp: Lamp): number {
    return this.lamps().filter(({ slug }) => slug === lamp.slug).length;
  }

  add(lamp: Lamp): void {
    this.chosen.update((lamps) => [...lamps, lamp]);
  }

  removeAt(index: number): void {
    this.chosen.update((lamps) => lamps.filter((_, position) => position !== index));
  }
}
