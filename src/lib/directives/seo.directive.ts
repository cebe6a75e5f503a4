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
import { EventQueue } from '../queue/event-queue';
import { orFailure } from '../services/bind-seo';
import { injectOwner } from '../services/inject-owner';
import { SeoMetaService } from '../services/seo-meta.service';

/**
 * Applies `data.seo` and `data.robots` of the active routes. Using it more than once is harmless.
 * `provideSeoMetaRouting()` does the same without a directive.
 *
 * @example
 * ```html
 * <header appSeo>…</header>
 * <router-outlet />
 * ```
 */
@Directive({ selector: '[appSeo]' })
export class SeoDirective {
  readonly #seo = inject(SeoMetaService);
  readonly #injector = inject(EnvironmentInjector);
  readonly #route: Partial<ActivatedRoute> | null = inject(ActivatedRoute, { optional: true });
  readonly #owner = injectOwner('routeData', 'appSeo');

  readonly #data = signal<Data>({});
  readonly #fields = computed(() => orFailure(() => this.#fieldsOf(this.#data())));
  #forwarded: unknown;

  constructor() {
    const { send } = inject(EventQueue);
    const subscription = this.#route?.data?.subscribe((data) =>
      untracked(() => {
        send({ type: 'routeData', owner: this.#owner, data });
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
