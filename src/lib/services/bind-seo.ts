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

/** The options of `bindSeo`. */
export interface BindSeoOptions {
  /** Required outside an injection context. The binding ends when this injector is destroyed. */
  injector?: Injector;
  /** Ranks these fields above all other sources, for example in a dialog. `false` by default. */
  important?: boolean;
}

/**
 * Sets fields from signals, and updates the head when they change. The fields are removed when the
 * calling component or service is destroyed. Call it in an injection context, or pass `injector`.
 *
 * @example
 * ```ts
 * constructor() {
 *   bindSeo(() => ({ title: this.lamp().name }));
 * }
 * ```
 */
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
