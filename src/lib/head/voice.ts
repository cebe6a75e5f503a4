import { put, withFallbacks, type Layer, type Site } from 'ngx-seo-head/internal';

/** One source's own tags, with no fallbacks yet. Reading it follows the signals that it reads. */
export type Source = () => Layer;

/** What one caller has said so far: its last whole set of fields, and the patches since. */
export class Voice {
  #base: Source | undefined;
  #patches: Layer = new Map();
  #cache: { base: Layer | undefined; layer: Layer } | undefined;

  constructor(base?: Source) {
    this.#base = base;
  }

  replace(base: Source | undefined): void {
    this.#base = base;
    this.#patches = new Map();
    this.#cache = undefined;
  }

  patch(layer: Layer): void {
    layer.forEach((group, key) => put(this.#patches, key, group));
    this.#cache = undefined;
  }

  /** All that it says, with the social fallbacks. */
  layer(site: Site): Layer {
    const base = this.#base?.();
    if (!this.#cache || this.#cache.base !== base) {
      const own = base && !this.#patches.size ? base : new Map(base);
      this.#patches.forEach((group, key) => put(own, key, group));
      this.#cache = { base, layer: withFallbacks(own, site) };
    }
    return this.#cache.layer;
  }
}
