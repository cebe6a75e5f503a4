import { inject, Injectable, RendererFactory2, type Renderer2 } from '@angular/core';
import type { SeoFields } from 'ngx-seo-head/internal';
import { EventQueue } from '../queue/event-queue';

/**
 * Writes the canonical, robots and hreflang tags through `Renderer2`, whichever source gives them.
 * A value that it is told itself lasts until the path changes; `undefined` withdraws it.
 */
@Injectable({ providedIn: 'root' })
export class LinkService {
  readonly #queue = inject(EventQueue);

  constructor() {
    let made: Renderer2 | undefined;
    // Made at the first write, so that the app's start-up keeps its order.
    const renderer = (): Renderer2 =>
      (made ??= this.#queue.injector.get(RendererFactory2).createRenderer(null, null));
    this.#queue.writeLinksWith({
      create: (type) => renderer().createElement(type),
      setAttribute: (element, name, value) =>
        value === undefined
          ? renderer().removeAttribute(element, name)
          : renderer().setAttribute(element, name, value),
      insert: (head, element, before) => renderer().insertBefore(head, element, before),
    });
  }

  setCanonicalTag(url: SeoFields['canonicalUrl']): void {
    this.#set('canonicalUrl', url);
  }

  setRobots(value: SeoFields['robots']): void {
    this.#set('robots', value);
  }

  setAlternates(urls: SeoFields['alternates']): void {
    this.#set('alternates', urls);
  }

  #set(field: keyof SeoFields, value: unknown): void {
    this.#queue.send({ type: 'link', field, fields: { [field]: value } });
  }
}
