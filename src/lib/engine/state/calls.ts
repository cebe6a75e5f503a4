import { rankOf, Tier, type Layer, type Origin } from 'ngx-seo-head/internal';
import { HandleValues } from './handle-values';
import { Source, type GetLayer } from './source';

export const CALL_RANK = /* @__PURE__ */ rankOf(Tier.Call);

/** @param slot The field that `LinkService` sets. `SeoMetaService` has one slot, with no name. */
export function callOrigin(slot: string | undefined): Origin {
  return { name: slot ? 'LinkService' : 'SeoMetaService', rank: CALL_RANK };
}

/** The calls on one page that have no owner. Of two slots, the one that was called last wins. */
export class Calls {
  readonly #slots = new Map<string | undefined, Source>();
  readonly #service = new Source();
  /** The calls end with the page's path, but outlive a change of its matrix parameters. */
  readonly #patches = new HandleValues(this.#service);

  replace(slot: string | undefined, get: GetLayer): void {
    const source = this.#toLatest(slot);
    if (slot) source.replace(get);
    else this.#patches.clear(get);
  }

  patch(names: string[], layer: Layer): void {
    this.#toLatest(undefined);
    this.#patches.patch(names, layer);
  }

  moveTo(matrixPath: string): void {
    this.#patches.moveTo(matrixPath);
  }

  /** Weakest first. */
  sources(): Iterable<Source> {
    return this.#slots.values();
  }

  clear(): void {
    this.#slots.clear();
    this.#patches.clear();
  }

  /** Gives a slot's source, which becomes the strongest. */
  #toLatest(slot: string | undefined): Source {
    const source = slot ? (this.#slots.get(slot) ?? new Source()) : this.#service;
    this.#slots.delete(slot);
    this.#slots.set(slot, source);
    return source;
  }
}
