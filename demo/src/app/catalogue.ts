import { httpResource, HttpResourceRef } from '@angular/common/http';
import { computed, inject, Signal } from '@angular/core';
import { Lamp, Post } from '../api/model';
import { Language } from './language';

interface Collections {
  lamps: Lamp;
  posts: Post;
}

/** One item from the shop's API, in the page's language, loaded again when the slug changes. */
export function loadOne<Name extends keyof Collections>(
  name: Name,
  slug: Signal<string>,
): HttpResourceRef<Collections[Name] | undefined> {
  const { code } = inject(Language);
  return httpResource(() => `/api/${code()}/${name}/${encodeURIComponent(slug())}`);
}

/** A whole collection from the shop's API, empty until it has loaded. */
export function loadAll<Name extends keyof Collections>(name: Name): Signal<Collections[Name][]> {
  const { code } = inject(Language);
  const resource = httpResource<Collections[Name][]>(() => `/api/${code()}/${name}`);
  return computed(() => (resource.hasValue() ? resource.value() : []));
}
