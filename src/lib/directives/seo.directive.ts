import {
  computed,
  DestroyRef,
  Directive,
  effect,
  EnvironmentInjector,
  inject,
  runInInjectionContext,
  signal,
  untracked,
} from '@angular/core';
import { ActivatedRoute, type Data } from '@angular/router';
import type { SeoFields } from 'ngx-seo-head/internal';
import { isResolvedData } from '../router/active-routes';
import { orFailure } from '../services/bind-seo';
import { injectOwner } from '../services/inject-owner';
import { SeoMetaService } from '../services/seo-meta.service';

/** Applies `data.seo` and `data.robots` of the active routes. Any number of them apply it once. */
@Directive({ selector: '[appSeo]' })
export class SeoDirective {
  readonly #seo = inject(SeoMetaService);
  readonly #injector = inject(EnvironmentInjector);
  readonly #route: Partial<ActivatedRoute> | null = inject(ActivatedRoute, { optional: true });
  readonly #owner = injectOwner('route data', 'appSeo');

  readonly #data = signal<Data>({});
  readonly #fields = computed(() => orFailure(() => this.#fieldsOf(this.#data())));
  #forwarded: unknown;

  constructor() {
    const owner = this.#owner;
    const subscription = this.#route?.data?.subscribe((data) =>
      untracked(() => {
        // The data of the router's own routes is ranked with each of them, from the root down.
        owner.repeatsRoute =
          owner.place() !== undefined && isResolvedData(this.#route as ActivatedRoute, data);
        owner.isBatched = owner.repeatsRoute || !this.#forwarded;
        this.#data.set(data ?? {});
        this.#forward();
      }),
    );
    inject(DestroyRef).onDestroy(() => subscription?.unsubscribe());
    // A function in the data may read signals.
    effect(() => this.#forward());
  }

  #forward(): void {
    const fields = this.#fields();
    if (fields !== this.#forwarded)
      this.#seo.applyRouteMeta((this.#forwarded = fields), this.#owner);
  }

  #fieldsOf({ seo, robots }: Data): SeoFields {
    const fields =
      typeof seo === 'function'
        ? runInInjectionContext(this.#injector, () => seo(this.#route?.snapshot))
        : seo;
    return robots === undefined ? { ...fields } : { robots, ...fields };
  }
}
