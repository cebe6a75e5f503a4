import { computed, Injectable, signal } from '@angular/core';

/** The lamps chosen during this visit, by slug, so that they show in either language. */
@Injectable({ providedIn: 'root' })
export class Cart {
  private readonly chosen = signal<readonly string[]>([]);

  readonly slugs = this.chosen.asReadonly();
  readonly count = computed(() => this.slugs().length);

  quantityOf(slug: string): number {
    return this.slugs().filter((chosen) => chosen === slug).length;
  }

  add(slug: string): void {
    this.chosen.update((slugs) => [...slugs, slug]);
  }

  removeAt(index: number): void {
    this.chosen.update((slugs) => slugs.filter((_, position) => position !== index));
  }
}
