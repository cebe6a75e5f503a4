import {
  compareRanks,
  rankOf,
  Tier,
  type Layer,
  type Rank,
  type Site,
} from 'ngx-seo-head/internal';
import { Edits } from './edits';
import type { Owner } from './owner';
import { InRoute, type PageSources } from './page-sources';
import type { Voice } from './voice';

/** The sources that don't follow from the URL, and the order of all sources. */
export class Sources {
  /** In the order of their creation. */
  readonly owners = new Set<Owner>();
  /** What the services were told on this page with no owner, the latest last. */
  readonly calls = new Map<string, Voice>();
  readonly edits = new Edits();
  /** `provideSeoMetaRouting` asks for route data on every page, `appSeo` while it is shown. */
  alwaysUsesData = false;

  /** Gives the layers that say anything, weakest first. */
  ranked(base: Layer[], page: PageSources, site: Site): Layer[] {
    const voices = [page.config, ...this.calls.values()];
    let usesData = this.alwaysUsesData;
    const counts = new Map<number | 'important' | undefined, number>();
    for (const owner of this.owners) {
      const depth = owner.place();
      if (depth === -1) continue;
      usesData ||= owner.kind === 'route data';
      if (owner.repeatsRoute) continue;
      const level = owner.isImportant ? 'important' : depth;
      const order = counts.get(level) ?? 0;
      counts.set(level, order + 1);
      owner.origin.rank =
        typeof level === 'number'
          ? rankOf(Tier.Route, level, InRoute.FirstOwner + order)
          : rankOf(level ? Tier.Important : Tier.Shell, 0, order);
      voices.push(owner.voice);
    }
    for (const { title, data } of page.routes) {
      if (title && page.showsTitles) voices.push(title);
      if (usesData) voices.push(...data);
    }

    const { edits } = this;
    edits.pageOrigin.rank =
      page.titledDepth < 0
        ? rankOf(Tier.OtherCode, 0, 1)
        : rankOf(Tier.Route, page.titledDepth, InRoute.OtherCode);
    const layers = [...base, ...voices.map((voice) => voice.layer(site))];
    // Where route titles are keys, the strategy's title is the only text that there is.
    if (page.titles === 'keys') layers.push(edits.asTitle(site));
    layers.push(...edits.contested(layers));
    return layers
      .filter(({ size }) => size)
      .sort((a, b) => compareRanks(rankOfLayer(a), rankOfLayer(b)));
  }
}

/** The rank of a layer that says anything. */
export function rankOfLayer(layer: Layer): Rank {
  return layer.values().next().value!.origin.rank;
}
