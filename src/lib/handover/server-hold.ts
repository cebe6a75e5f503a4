import {
  compareRanks,
  isNoindex,
  rankId,
  ROBOTS,
  Tier,
  tierOf,
  valueOfTag,
  type Group,
} from 'ngx-seo-head/internal';
import type { Hold } from '../head/hold';
import { rankOfLayer } from '../head/sources';
import type { ServerHead } from './read-handover';

/**
 * Holds what the server wrote until a source as strong speaks, or any says the same: data may be
 * late, and a block may never hydrate. But the browser may also have had other luck than the server.
 */
export function serverHold({ written, heard, ours }: ServerHead): Hold {
  const groups = new Map([...written].filter(([, group]) => tierOf(group) >= Tier.Defaults));
  const text = ({ tags, locale, dir, status }: Group): string =>
    [tags.map(valueOfTag), locale, dir, status].join();
  /** The sources that have said something else than they did on the server. */
  const differing = new Set<string>();

  return {
    groups,
    order: ours.map(({ key }) => key),
    yieldsTo(live, held): boolean {
      if (!live) return false;
      if (text(live) === text(held)) return true;
      const lead = compareRanks(live.origin.rank, held.origin.rank);
      if (lead === 0) differing.add(rankId(held.origin.rank));
      return lead >= 0;
    },
    settle(layers): void {
      const speaking = layers
        .map(rankOfLayer)
        .filter(({ tier }) => tier >= Tier.Route)
        .map(rankId);
      const robots = isNoindex(groups) && rankId(groups.get(ROBOTS)!.origin.rank);
      // An error page must not outlive its cause. A `noindex` goes at any sign of another page.
      const isRefuted =
        (groups.get('status')?.status ?? 0) >= 400 ||
        (robots && (differing.size || speaking.some((id) => id === robots || !heard.has(id))));
      groups.forEach(({ origin }, key) => {
        if (isRefuted || differing.has(rankId(origin.rank))) groups.delete(key);
      });
    },
  };
}
