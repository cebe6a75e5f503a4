import { rankOf, Tier, type Origin } from 'ngx-seo-head/internal';
import { Source } from './source';

export const CALL_RANK = /* @__PURE__ */ rankOf(Tier.Call);

/** @param slot The field that `LinkService` sets. `SeoMetaService` has one slot, with no name. */
export function callOrigin(slot: string | undefined): Origin {
  return { name: slot ? 'LinkService' : 'SeoMetaService', rank: CALL_RANK };
}

/** The calls on one page that have no owner. Of two slots, the one that was called last wins. */
export class Calls {
  readonly #slots = new Map<string | undefined, Source>();

  /** Gives a slot's source, which becomes the strongest. */
  toLatest(slot: string | undefined): Source {
    const source = this.#slots.get(slot) ?? new Source();
    this.#slots.delete(slot);
    this.#slots.set(slot, source);
    return source;
  }

  /** Weakest first. */
  sources(): Iterable<Source> {
    return this.#slots.values();
  }

  clear(): void {
    this.#slots.clear();
  }
}
