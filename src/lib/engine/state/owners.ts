import { rankOf, Tier, type Layer, type Origin, type SiteSettings } from 'ngx-seo-head/internal';
import type { OwnerCreatedEvent } from './events';
import { HandleValues } from './handle-values';
import type { Page } from './page';
import { InRoute } from './page-sources';
import { Source } from './source';

interface OwnerState extends Pick<OwnerCreatedEvent, 'kind' | 'place'> {
  source: Source;
  /** Of an `injectSeo` handle. */
  values: HandleValues | undefined;
  /** Its rank is a placeholder: `rank` gives the one for a page. */
  origin: Origin;
  isImportant?: boolean;
  repeatsRoute?: boolean;
}

/** The components, directives and services that give fields, in the order of their creation. */
export class Owners {
  readonly #states = new Map<object, OwnerState>();
  readonly #destroyed = new Set<object>();

  add({ owner, kind, name, place }: OwnerCreatedEvent): void {
    const origin = { name, rank: rankOf(Tier.Shell), inView: kind === 'binding' };
    const source = new Source();
    const values = kind === 'calls' ? new HandleValues(source) : undefined;
    this.#states.set(owner, { kind, place, origin, source, values });
  }

  /** Gives nothing for one that is destroyed. */
  get(owner: object): Readonly<OwnerState> | undefined {
    return this.#destroyed.has(owner) ? undefined : this.#states.get(owner);
  }

  update(owner: object, flag: 'isImportant' | 'repeatsRoute', to: boolean): void {
    const state = this.#states.get(owner);
    if (state) state[flag] = to;
  }

  /** Its fields count until `removeDestroyed`. */
  destroy(owner: object): void {
    this.#destroyed.add(owner);
  }

  removeDestroyed(): void {
    for (const owner of this.#destroyed) this.#states.delete(owner);
    this.#destroyed.clear();
  }

  withdrawAll(): void {
    for (const { source, values } of this.#states.values()) {
      source.replace(undefined);
      values?.clear();
    }
  }

  /** Tells the handles that a page shows of its path. */
  moveTo(page: Page): void {
    for (const { values, place } of this.#states.values())
      if (values && place(page) !== -1) values.moveTo(page.matrixPath);
  }

  /** Gives the layers of those that are shown on a page. An `appSeo` among them turns route data on. */
  rank(page: Page, site: SiteSettings): { layers: Layer[]; usesRouteData: boolean } {
    const layers: Layer[] = [];
    const counts = new Map<number | 'important' | undefined, number>();
    let usesRouteData = false;
    for (const state of this.#states.values()) {
      const depth = state.place(page);
      if (depth === -1) continue;
      usesRouteData ||= state.kind === 'routeData';
      if (state.repeatsRoute) continue;
      const level = state.isImportant ? 'important' : depth;
      const order = counts.get(level) ?? 0;
      counts.set(level, order + 1);
      const rank =
        typeof level === 'number'
          ? rankOf(Tier.Route, level, InRoute.FirstOwner + order)
          : rankOf(level ? Tier.Important : Tier.Shell, 0, order);
      layers.push(state.source.layer(site, rank));
    }
    return { layers, usesRouteData };
  }
}
