import {
  assertInInjectionContext,
  effect,
  inject,
  Injector,
  runInInjectionContext,
  untracked,
} from '@angular/core';
import type { SeoFields } from 'ngx-seo-head/internal';
import { EventQueue } from '../queue/event-queue';
import { injectOwner } from './inject-owner';
import { SeoMetaService } from './seo-meta.service';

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

/** Forwards a function of signals to `SeoMetaService`, in the caller's name. */
export function bind(
  name: string,
  fields: () => SeoFields | null | undefined,
  important: () => boolean,
): void {
  const seo = inject(SeoMetaService);
  const { send } = inject(EventQueue);
  const owner = injectOwner('binding', name);
  // The binding gives nothing until this first runs, which is after the caller's inputs are set.
  effect(() => {
    send({ type: 'important', owner, isImportant: important() });
    seo.applyRouteMeta(orFailure(fields), owner);
  });
}

/** Gives a function's fields. If it throws, so does the reading of them, which names the source. */
export function orFailure(
  fields: () => SeoFields | null | undefined,
): SeoFields | null | undefined {
  try {
    return fields();
  } catch (cause) {
    return (() => {
      throw cause;
    }) as SeoFields;
  }
}
