import {
  compareRanks,
  isNoindex,
  rankId,
  ROBOTS,
  Tier,
  tierOf,
  valueOfTag,
  type Group,
  type Layer,
} from 'ngx-seo-head/internal';
import { rankOfLayer, type Hold } from './hold';

/** What a server wrote for the page that is being hydrated. */
export interface ServerTags {
  /** What its sources gave. */
  written: Layer;
  /** The keys of its elements, in the order of the document. */
  order: string[];
  /** The ranks of the sources that gave anything, even if none of it won. */
  ranks: Set<string>;
  /** What other code wrote for the page, on the server or since. */
  pageEdits: Layer;
}

/**
 * Holds what the server wrote until a source of the same rank sets it, or any gives the same value:
 * data may be late, and a block may never hydrate. But a request that failed on the server may
 * succeed in the browser, and then the server's tags are wrong.
 */
export function serverHold({ written, order, ranks }: ServerTags): Hold {
  const groups = new Map([...written].filter(([, group]) => tierOf(group) >= Tier.Defaults));
  const text = ({ tags, locale, dir, status, slugs, keepQuery }: Group): string =>
    [tags.map(valueOfTag), locale, dir, status, JSON.stringify(slugs), keepQuery].join();
  /** The sources that have given something else than they did on the server. */
  const differing = new Set<string>();

  return {
    groups,
    order,
    yieldsTo: (live, held) =>
      !!live &&
      (text(live) === text(held) || compareRanks(live.origin.rank, held.origin.rank) >= 0),
    release(key, live): void {
      const held = groups.get(key);
      groups.delete(key);
      if (
        live &&
        held &&
        text(live) !== text(held) &&
        !compareRanks(live.origin.rank, held.origin.rank)
      )
        differing.add(rankId(held.origin.rank));
    },
    settle(layers): void {
      const active = layers
        .map(rankOfLayer)
        .filter(({ tier }) => tier >= Tier.Route)
        .map(rankId);
      const robots = isNoindex(groups) && rankId(groups.get(ROBOTS)!.origin.rank);
      // An error page must not outlive its cause. A `noindex` goes at any sign of another page.
      const isRefuted =
        (groups.get('status')?.status ?? 0) >= 400 ||
        (robots && (differing.size || active.some((id) => id === robots || !ranks.has(id))));
      groups.forEach(({ origin }, key) => {
        if (isRefuted || differing.has(rankId(origin.rank))) groups.delete(key);
      });
    },
  };
}
