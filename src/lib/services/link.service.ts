import { inject, Injectable, RendererFactory2, type Renderer2 } from '@angular/core';
import { attributeChanges, type SeoFields, type Tag } from 'ngx-seo-head/internal';
import { CALL_RANK } from '../head/head-store';
import { HeadSync } from './head-sync';
import { callUnowned } from './unowned-call';

/**
 * Writes the canonical, robots and hreflang tags through `Renderer2`, whichever source gives them.
 * A value that it is told itself lasts until the path changes; `undefined` withdraws it.
 */
@Injectable({ providedIn: 'root' })
export class LinkService {
  readonly #sync = inject(HeadSync);
  #madeRenderer: Renderer2 | undefined;

  constructor() {
    this.#sync.document.links = {
      create: (type): Element => this.#renderer.createElement(type),
      patch: (element, from, to): void => this.#update(element, from, to),
      insert: (head, element, before): void => this.#renderer.insertBefore(head, element, before),
    };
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

  /** Made at the first write, so that the app's start-up keeps its order. */
  get #renderer(): Renderer2 {
    return (this.#madeRenderer ??= this.#sync.injector
      .get(RendererFactory2)
      .createRenderer(null, null));
  }

  #set(field: keyof SeoFields, value: unknown): void {
    const origin = { name: 'LinkService', rank: CALL_RANK };
    callUnowned(this.#sync, field, () => {
      const source = this.#sync.store.reader.given({ [field]: value }, origin);
      return (voice) => voice.replace(source);
    });
  }

  #update(element: Element, from: Tag, to: Tag): void {
    for (const [name, value] of attributeChanges(from, to)) {
      if (value === undefined) this.#renderer.removeAttribute(element, name);
      else this.#renderer.setAttribute(element, name, value);
    }
  }
}
