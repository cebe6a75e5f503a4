import { httpResource, HttpResourceRef } from '@angular/common/http';
import { computed, Signal } from '@angular/core';
import { Lamp, Post } from '../api/model';

interface Collections {
  lamps: Lamp;
  posts: Post;
}

/** One item from the shop's API, loaded again when the slug changes. */
export function loadOne<Name extends keyof Collections>(
  name: Name,
  slug: Signal<string>,
): HttpResourceRef<Collections[Name] | undefined> {
  return httpResource(() => `/api/${name}/${encodeURIComponent(slug())}`);
}

/** A whole collection from the shop's API, empty until it has loaded. */
export function loadAll<Name extends keyof Collections>(name: Name): Signal<Collections[Name][]> {
  const resource = httpResource<Collections[Name][]>(() => `/api/${name}`);
  return computed(() => (resource.hasValue() ? resource.value() : []));
}
