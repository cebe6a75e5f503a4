import {
  ALL,
  DEFAULTS_RANK,
  isJsonScript,
  put,
  type Group,
  type Layer,
  type Tag,
} from 'ngx-seo-head/internal';
import { PATH_RANK } from './ranks';

/** Keeps tags in the head while the source that should replace them can't speak yet. */
export interface Hold {
  groups: Layer;
  /** It ends with the next render, which is written anyway. */
  untilRender?: boolean;
  /** The order that the keys had, which stays so that no element moves. */
  order: string[];
  /** Whether what the sources now say ends the hold on a key. */
  yieldsTo(live: Group, held: Group): boolean;
}

/** Holds what the server wrote until a source as strong speaks, or any says the same. */
export function serverHold(written: Layer): Hold {
  const text = ({ tags, value }: Group): string => JSON.stringify([tags, value]);
  return {
    groups: new Map([...written].filter(([, { origin }]) => origin.rank >= DEFAULTS_RANK)),
    order: [...written.keys()],
    yieldsTo: (live, held) => live.origin.rank >= held.origin.rank || text(live) === text(held),
  };
}

/**
 * Holds, until the new page has rendered, what must not leave and come back: the last page's title,
 * the tags of its views, and scripts, which would run again. Route data and path config show at once.
 */
export function renderHold(last: Layer, isOurs: (group: Group) => boolean): Hold {
  const runs = (tag: Tag): boolean => tag.type === 'script' && !isJsonScript(tag);
  const stays = ([key, group]: [string, Group]): boolean =>
    group.origin.inView || (key === 'title' && isOurs(group)) || group.tags.some(runs);
  return {
    groups: new Map([...last].filter(stays)),
    order: [],
    untilRender: true,
    yieldsTo: ({ origin }) => origin.rank >= PATH_RANK && !origin.inView,
  };
}

export function applyHold(head: Layer, { groups, yieldsTo }: Hold): void {
  groups.forEach((held, key) => {
    const live = head.get(key);
    if (live && yieldsTo(live, held)) groups.delete(key);
    else if (key.endsWith(ALL)) put(head, key, held);
    else head.set(key, held);
  });
}
