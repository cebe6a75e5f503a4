import { rankOf, type Group, type Rank, type Tier } from 'ngx-seo-head/internal';

/** The rank of what is made from several sources. It drops while any is missing, so hydration waits for them all. */
export function jointRank(tier: Tier, groups: Group[]): Rank {
  const sum = (part: keyof Rank): number =>
    groups.reduce((total, { origin }) => total + origin.rank[part], 0);
  return rankOf(tier, sum('tier'), sum('order'));
}
