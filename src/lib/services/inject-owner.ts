import { DestroyRef, ElementRef, inject, Injector } from '@angular/core';
import { Owner } from '../head/owner';
import { routeName } from '../router/active-routes';
import { HeadSync } from './head-sync';

/** Makes the caller an owner of fields, for as long as it lives. Needs an injection context. */
export function injectOwner(kind: Owner['kind'], name: string): Owner {
  const sync = inject(HeadSync);
  const { store, routes } = sync;
  // An element is never made while the router is, so it need not wait to be followed.
  if (inject(ElementRef, { optional: true })) sync.start();

  const route = routes.injectRoute();
  const owner = route
    ? new Owner(kind, `${name} in ${routeName(route.snapshot)}`, routes.placeOfRoute(route))
    : new Owner(kind, name, routes.placeOfInjector(inject(Injector)));
  store.sources.owners.add(owner);

  inject(DestroyRef).onDestroy(() => {
    owner.isDestroyed = true;
    const remove = (): void => {
      store.sources.owners.delete(owner);
      store.invalidate();
    };
    // The old page's head stays whole until the new one takes its place.
    if (sync.flow.transition) sync.flow.transition.addInAnyCase(remove);
    else remove();
  });
  return owner;
}
