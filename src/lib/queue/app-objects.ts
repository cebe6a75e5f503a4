// The only two of the app's own objects that the library changes. Both are put back on destroy.
import { DestroyRef, type Injector } from '@angular/core';
import { Meta } from '@angular/platform-browser';
import { DefaultTitleStrategy, TitleStrategy } from '@angular/router';
import type { FrontEvent } from './events';

/**
 * `Meta.addTag` writes nothing where the last page has left the same tag, so the DOM can't tell
 * that the new page wants it. This passes on the elements that `Meta`'s writing methods return.
 */
export function reportMetaWrites(injector: Injector, send: (event: FrontEvent) => void): void {
  const meta = injector.get(Meta);
  for (const name of ['addTag', 'addTags', 'updateTag'] as const) {
    const write = meta[name] as (...args: unknown[]) => Element | Element[] | null;
    // A test's spy must stay what it is.
    if (write !== Meta.prototype[name]) continue;
    override(injector, meta, name, (...args: unknown[]) => {
      const result = write.apply(meta, args);
      send({ type: 'metaWritten', elements: [result].flat() });
      return result;
    });
  }
}

/**
 * Angular's default strategy would write the bare `Route.title` over the page's whole title, so it
 * sends that as an event. Providing another strategy would depend on the order of providers, and be
 * impossible where `<ngx-seo>` is used with none.
 * @returns False if the app has its own strategy, which is left as it is.
 */
export function divertDefaultTitles(
  injector: Injector,
  send: (event: FrontEvent) => void,
): boolean {
  const strategy = injector.get(TitleStrategy);
  const isDefault = (strategy as object).constructor === DefaultTitleStrategy;
  if (isDefault) {
    const updateTitle: TitleStrategy['updateTitle'] = (state) =>
      send({ type: 'routeTitle', title: strategy.buildTitle(state) });
    override(injector, strategy, 'updateTitle', updateTitle);
  }
  return isDefault;
}

function override<T>(injector: Injector, object: T, name: keyof T, method: unknown): void {
  const original = object[name];
  object[name] = method as T[keyof T];
  injector.get(DestroyRef).onDestroy(() => (object[name] = original));
}
