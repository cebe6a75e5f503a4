import { DestroyRef, effect, inject } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { HeadStore } from './head-store';
import { routeName } from './page';
import type { Binding, Scoped } from './sources';

/** The route whose outlet the caller stands in. */
export function injectRoute(): ActivatedRoute | undefined {
  const route = inject(ActivatedRoute, { optional: true });
  return route instanceof ActivatedRoute && route.routeConfig ? route : undefined;
}

/** Keeps an entry in one of the store's sets for as long as the caller lives. */
export function register<T extends Scoped>(store: HeadStore, entries: Set<T>, entry: T): void {
  entries.add(entry);
  store.invalidate();
  inject(DestroyRef).onDestroy(() => {
    entries.delete(entry);
    store.invalidate();
  });
}

/** Makes a function of signals a source. Needs an injection context. */
export function bind(name: string, fields: () => unknown, important: () => boolean): void {
  const store = inject(HeadStore);
  const route = injectRoute();
  const source = route ? `${name} in ${routeName(route.snapshot)}` : name;
  const binding: Binding = { route, origin: { name: source, rank: 0, inView: true } };
  register(store, store.sources.bindings, binding);
  // The binding is silent until this first runs, which is after the caller's inputs are set.
  effect(() => {
    binding.layer = store.reader.read(fields, binding.origin);
    binding.important = important();
    store.invalidate();
  });
}
