import {
  assertInInjectionContext,
  inject,
  Injector,
  runInInjectionContext,
  untracked,
} from '@angular/core';
import type { SeoFields } from 'ngx-seo-head/internal';
import { bind } from '../store/bind';

export interface BindSeoOptions {
  /** Needed outside an injection context. Its `DestroyRef` ends the binding. */
  injector?: Injector;
  /** Ranks the fields above all other sources, as a dialog's should be. */
  important?: boolean;
}

/** Keeps fields in the head, following the signals they read, until the caller is destroyed. */
export function bindSeo(
  fields: () => SeoFields | null | undefined,
  { injector, important = false }: BindSeoOptions = {},
): void {
  if (!injector) assertInInjectionContext(bindSeo);
  runInInjectionContext(injector ?? inject(Injector), () =>
    untracked(() => bind('bindSeo', fields, () => important)),
  );
}
