import { CANONICAL, JSON_LD, ROBOTS } from '../model/keys';
import { isSet, type Group, type Layer, type Refuse } from '../model/layer';
import { files, isDetail } from '../model/media';
import type { Tag } from '../model/tag';
import { MAX_TAGS, TOO_MANY_TAGS } from '../read/values';

/**
 * The keys that most pages have stand in a fixed order, so that a navigation moves no element.
 * Other keys follow as they were first given, then JSON-LD.
 */
const ORDER = [
  'charset',
  'base',
  'title',
  ...metaKeys('description keywords author'),
  ROBOTS,
  CANONICAL,
  ...metaKeys(
    'og:type og:site_name og:locale og:url og:title og:description og:image ' +
      'twitter:card twitter:site twitter:creator twitter:title twitter:description twitter:image',
  ),
];

function metaKeys(names: string): string[] {
  return names.split(' ').map((name) => `meta:${name}`);
}

/** Gives the groups that have tags, in the order of the document, with exact copies dropped. */
export function arrange(head: Layer, refuse: Refuse, earlierOrder: string[] = []): Layer {
  const arranged: Layer = new Map();
  const nodes: [string, Group][] = [];
  const seenNodes = new Set<string | undefined>();
  let room = MAX_TAGS;
  let isRefused = false;

  const add = (key: string, group: Group, tags: Tag[]): void => {
    if (tags.length > room) {
      if (!isRefused) refuse(group.field, group.origin.name, TOO_MANY_TAGS);
      isRefused = true;
    } else if (tags.length) {
      room -= tags.length;
      arranged.set(key, tags.length === group.tags.length ? group : { ...group, tags });
    }
  };
  const rest = new Map(head);
  const take = (key: string): void => {
    const group = rest.get(key);
    if (!group) return;
    rest.delete(key);
    if (key.startsWith(JSON_LD)) nodes.push([key, group]);
    else add(key, group, isSet(group) ? distinct(key, group.tags) : group.tags);
  };

  ORDER.forEach(take);
  earlierOrder.forEach(take);
  rest.forEach((_, key) => take(key));
  for (const [key, group] of nodes) {
    const tags = group.tags.filter(
      ({ content }) => !seenNodes.has(content) && seenNodes.add(content),
    );
    add(key, group, tags);
  }
  return arranged;
}

function distinct(key: string, tags: Tag[]): Tag[] {
  // A size or an alt with no image is meaningless.
  if (key.startsWith('meta:') && isDetail(tags[0])) return files(tags).slice(1).flat();
  if (tags.length < 2) return tags;
  return [...new Map(files(tags).map((run) => [JSON.stringify(run), run])).values()].flat();
}
