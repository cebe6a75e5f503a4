import { computed, effect, inject, Injectable } from '@angular/core';
import { SeoMetaService } from 'ngx-seo-head';
import { metaNames, provenanceOf, valueOfTag } from 'ngx-seo-head/internal';
import { IMAGE_ADDRESS } from '../previews/image-address';
import type { ImageState } from '../previews/image-check';
import { ImageChecks } from '../previews/image-checks';

const IMAGE = /^(og:image(:url|:secure_url)?|twitter:image(:src)?)$/;

export interface HeadImage {
  url: string;
  /** Where it is loaded from. */
  address: string;
  source: string;
}

/** The social images of the live head. Each is checked for as long as the head names it. */
@Injectable({ providedIn: 'root' })
export class HeadImages {
  readonly #checks = inject(ImageChecks);
  readonly #tags = inject(SeoMetaService).tags;
  readonly #addressOf = inject(IMAGE_ADDRESS);

  readonly #images = computed(() => {
    const tags = this.#tags();
    const root = provenanceOf(tags)?.site.root;
    const images = new Map<string, HeadImage>();
    for (const tag of tags.filter((tag) => metaNames(tag).some((name) => IMAGE.test(name)))) {
      const url = valueOfTag(tag);
      const address = this.#addressOf(url, root);
      if (url && !images.has(address)) images.set(address, { url, address, source: tag.source });
    }
    return [...images.values()];
  });

  constructor() {
    this.#checks.watch(computed(() => this.#images().map(({ address }) => address)));
    // Pages may share an image, and one page's failure says nothing about the next.
    const path = computed(() => provenanceOf(this.#tags())?.path);
    effect(() => {
      path();
      this.#checks.retryBroken();
    });
  }

  inState(state: ImageState): HeadImage[] {
    return this.#images().filter(({ address }) => this.#checks.stateOf(address) === state);
  }
}
