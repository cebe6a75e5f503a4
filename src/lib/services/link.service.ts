import { inject, Injectable, RendererFactory2, type Renderer2 } from '@angular/core';
import type { SeoFields } from 'ngx-seo-head/internal';
import { EventQueue } from '../queue/event-queue';

/**
 * Writes the canonical, robots and hreflang tags of all sources, through `Renderer2`. A value set
 * with one of its methods lasts until the URL path changes. Pass `undefined` to clear it sooner.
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

  /** Sets the canonical URL until the path changes: an absolute URL, or a router path. */
  setCanonicalTag(url: SeoFields['canonicalUrl']): void {
    this.#set('canonicalUrl', url);
  }

  /** Sets the robots meta tag until the path changes, such as `'noindex'` or `{ index: false }`. */
  setRobots(value: SeoFields['robots']): void {
    this.#set('robots', value);
  }

  /** Sets hreflang links until the path changes: the page's URL in each language, by code. */
  setAlternates(urls: SeoFields['alternates']): void {
    this.#set('alternates', urls);
  }

  #set(field: keyof SeoFields, value: unknown): void {
    this.#queue.send({ type: 'link', field, fields: { [field]: value } });
  }
}
