import {
  ALL,
  compareRanks,
  isJsonScript,
  put,
  rankOf,
  Tier,
  tierOf,
  type Group,
  type Layer,
  type Rank,
  type Tag,
} from 'ngx-seo-head/internal';

/** Keeps tags in the head while the source that should replace them has not loaded or rendered yet. */
export interface Hold {
  groups: Layer;
  /** It ends with the next render, which is written anyway. */
  untilRender?: boolean;
  /** The order that the keys had, which stays so that no element moves. */
  order?: string[];
  /** Whether what the sources now give, if anything, ends the hold on a key. */
  yieldsTo(live: Group | undefined, held: Group, key: string): boolean;
  /** Lets go of what is wrong, now that the app has all that it was waiting for. */
  settle?(layers: readonly Layer[]): void;
}

/**
 * Holds, until the new page has rendered, what must not leave and come back: the last page's
 * title, the tags of its views, scripts, which would run again, and whatever covers a default.
 * What the new page has set already shows at once.
 */
export function renderHold(last: Layer): Hold {
  const runs = (tag: Tag): boolean => tag.type === 'script' && !isJsonScript(tag);
  return {
    groups: new Map(
      [...last].filter(([, group]) => tierOf(group) > Tier.Defaults || group.tags.some(runs)),
    ),
    untilRender: true,
    yieldsTo: (live, held, key) =>
      live
        ? !live.origin.inView && compareRanks(live.origin.rank, rankOf(Tier.OtherCode)) > 0
        : !held.origin.inView && !key.endsWith('title') && !held.tags.some(runs),
  };
}

export function applyHold(
  head: Layer,
  { groups, yieldsTo }: Hold,
  isDue: (key: string) => boolean,
): void {
  groups.forEach((held, key) => {
    if (!isDue(key)) return;
    if (yieldsTo(head.get(key), held, key)) groups.delete(key);
    else if (key.endsWith(ALL)) put(head, key, held);
    else head.set(key, held);
  });
}

/** The rank of a layer that is not empty. */
export function rankOfLayer(layer: Layer): Rank {
  return layer.values().next().value!.origin.rank;
}
