import { Directive, inject, signal, DestroyRef } from '@angular/core';
import { ActivatedRoute, type Data } from '@angular/router';
import { bind, injectRoute, register } from '../store/bind';
import { HeadStore } from '../store/head-store';

/** Applies `data.seo` and `data.robots` of the active routes. Any number of them apply it once. */
@Directive({ selector: '[appSeo]' })
export class SeoDirective {
  constructor() {
    const store = inject(HeadStore);
    register(store, store.sources.routeDataUsers, { route: injectRoute() });

    // The store follows the router's own routes. A stand-in, as tests and stories provide, has
    // only its `data` to follow.
    const route: Partial<ActivatedRoute> | null = inject(ActivatedRoute, { optional: true });
    if (route?.data && !(route instanceof ActivatedRoute)) followStandIn(route as ActivatedRoute);
  }
}

function followStandIn(route: ActivatedRoute): void {
  const data = signal<Data>({});
  const subscription = route.data.subscribe((value) => data.set(value));
  inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  const fields = (): unknown => {
    const { seo, robots } = data();
    return { robots, ...(typeof seo === 'function' ? seo(route.snapshot) : seo) };
  };
  bind('appSeo', fields, () => false);
}
