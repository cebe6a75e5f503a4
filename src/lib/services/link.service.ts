import { inject, Injectable } from '@angular/core';
import type { SeoFields } from 'ngx-seo-head/internal';
import { HeadStore } from '../store/head-store';

/**
 * Sets the canonical, robots and hreflang tags from code, through `Renderer2`. A value lasts until
 * the path changes; `undefined` withdraws it.
 */
@Injectable({ providedIn: 'root' })
export class LinkService {
  readonly #store = inject(HeadStore);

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
    this.#store.call(field, 'LinkService', { [field]: value });
  }
}
