import { JSON_LD } from '../model/keys';
import type { Layer } from '../model/layer';
import { compareRanks } from '../model/rank';
import type { Tag } from '../model/tag';
import { jsonScript, type JsonLdNode } from '../read/json-ld';
import { list } from '../read/values';

/** Keys tell apart the nodes that stand alone. This lets an `@id` count inside a `@graph` too. */
export function dropReplacedNodes(head: Layer): void {
  const groups = [...head].filter(([key]) => key.startsWith(JSON_LD));
  if (!groups.some(([, { tags }]) => tags.some(({ content }) => content?.includes('"@graph":'))))
    return;

  const taken = new Set<unknown>();
  const keep = (tag: Tag): Tag[] => {
    const node: JsonLdNode = JSON.parse(tag.content!);
    const all = list(node['@graph'] ?? node) as JsonLdNode[];
    const kept = all.filter((entry) => !taken.has(entry['@id']));
    for (const entry of kept) if (entry['@id']) taken.add(entry['@id']);
    if (kept.length === all.length) return [tag];
    return kept.length ? [jsonScript({ ...node, '@graph': kept })] : [];
  };
  groups.sort(([, a], [, b]) => compareRanks(a.origin.rank, b.origin.rank));
  for (const [key, group] of groups.reverse()) {
    head.set(key, { ...group, tags: [...group.tags].reverse().flatMap(keep).reverse() });
  }
}
