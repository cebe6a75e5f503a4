import { isPlatformServer } from '@angular/common';
import { httpResource } from '@angular/common/http';
import {
  computed,
  effect,
  inject,
  InjectionToken,
  PLATFORM_ID,
  signal,
  Signal,
} from '@angular/core';
import { Lamp, Post } from '../api/model';
import { Language } from './language';

interface Collections {
  lamps: Lamp;
  posts: Post;
}

/** A call to the shop's API. It has a value, has an error or is loading. */
export interface ApiCall<Value> {
  value: Signal<Value | undefined>;
  error: Signal<Error | undefined>;
  isLoading: Signal<boolean>;
  /** Repeats every call of the page that has no value, as an outage fails them together. */
  retry(): void;
}

/** This visit's answers, by URL. Back shows a page at once, so the router can restore its scroll. */
const ANSWERS = new InjectionToken('answers', { factory: () => new Map<string, unknown>() });

/** How often the visitor has asked to try again. */
const RETRIES = new InjectionToken('retries', { factory: () => signal(0) });

/** One item, loaded again when the slug changes. */
export function loadOne<Name extends keyof Collections>(
  name: Name,
  slug: Signal<string>,
): ApiCall<Collections[Name]> {
  return load(() => `${name}/${encodeURIComponent(slug())}`);
}

/** A whole collection. */
export function loadAll<Name extends keyof Collections>(name: Name): ApiCall<Collections[Name][]> {
  return load(() => name);
}

function load<Value>(path: () => string): ApiCall<Value> {
  const { code } = inject(Language);
  const answers = inject(ANSWERS) as Map<string, Value>;
  const retries = inject(RETRIES);
  // The server sends nothing while it waits, so it gives up sooner.
  const timeout = isPlatformServer(inject(PLATFORM_ID)) ? 5_000 : 20_000;

  const url = computed(() => `/api/${code()}/${path()}`);
  const resource = httpResource<Value>(() => {
    if (answers.has(url())) return undefined;
    // Read only so that the request is made again when it changes.
    retries();
    return { url: url(), timeout };
  });
  effect(() => {
    if (resource.hasValue() && resource.value()) answers.set(url(), resource.value());
  });

  const value = computed(() => (resource.hasValue() ? resource.value() : answers.get(url())));
  const error = computed(() =>
    value() || resource.isLoading() ? undefined : (resource.error() ?? new Error('Empty answer')),
  );
  const retry = (): void => retries.update((count) => count + 1);
  return { value, error, isLoading: resource.isLoading, retry };
}
