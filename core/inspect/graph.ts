import type { ResolvedTag } from '../model/tag';
import { ownUrl } from '../read/url';
import { provenanceOf } from './provenance';
import { isCanonical, isJsonLd, valueOfTag } from './summary';

/** A thing that JSON-LD describes. Objects with the same `@id` form one node. */
export interface GraphNode {
  /** Absolute, where the page's URL is known. Only a node at the top of a script may have none. */
  id: string | undefined;
  types: string[];
  name: string | undefined;
  sources: string[];
  links: GraphLink[];
}

export interface GraphLink {
  /** The path from the node, through nested values that have no `@id`, such as `offers.seller`. */
  property: string;
  id: string;
  /** `page` is the address of a page of this site, which needs no node. */
  leadsTo: 'node' | 'page' | 'other site' | 'nothing';
  target: GraphNode | undefined;
}

export interface Graph {
  nodes: GraphNode[];
  /** The links that lead to nothing on this page. */
  dangling: GraphLink[];
}

/** A value that is yet to be read. One at the top of a script or a `@graph` has no parent. */
interface Entry {
  value: unknown;
  sources: string[];
  parent?: GraphNode | undefined;
  property?: string;
}

type JsonObject = Record<string, unknown>;

/** Google's own examples give these a page's URL as an `@id`. */
const PAGE_PROPERTY = /(^|\.)(item|mainEntityOfPage)$/;

/** A path keeps only its end past this length, or each level of a deep value would cost more. */
const MAX_PATH = 200;

/** Reads a page's JSON-LD as linked nodes. A script that does not parse is passed over. */
export function readGraph(tags: readonly ResolvedTag[], url = addressOf(tags)): Graph {
  const byId = readNodes(entriesOf(tags), url);
  const nodes = [...byId.values()];
  // With no URL to go by, the site is where its nodes are.
  const origins = new Set((url ? [url] : nodes.map(({ id }) => id ?? '')).map(originOf));
  const links = nodes.flatMap((node) => node.links);
  for (const link of links) {
    const { id, property } = link;
    const origin = originOf(id);
    link.target = byId.get(id);
    if (link.target) link.leadsTo = 'node';
    else if (origin && !origins.has(origin)) link.leadsTo = 'other site';
    else if (PAGE_PROPERTY.test(property) && !/#|^_:/.test(id)) link.leadsTo = 'page';
  }
  return { nodes, dangling: links.filter(({ leadsTo }) => leadsTo === 'nothing') };
}

function addressOf(tags: readonly ResolvedTag[]): string | undefined {
  const { site, path = '' } = provenanceOf(tags) ?? {};
  if (site?.root) return ownUrl(path, site.root, site);
  return tags.filter(isCanonical).map(valueOfTag).find(originOf);
}

function entriesOf(tags: readonly ResolvedTag[]): Entry[] {
  const { keys = [], groups } = provenanceOf(tags) ?? {};
  return tags.flatMap((tag, index): Entry[] => {
    if (!isJsonLd(tag)) return [];
    try {
      const value = JSON.parse(valueOfTag(tag)) as JsonObject;
      const nodeSources = groups?.get(keys[index])?.nodeSources;
      if (!nodeSources) return [{ value, sources: [tag.source] }];
      return [value['@graph']]
        .flat()
        .map((node, place) => ({ value: node, sources: nodeSources[place] ?? [tag.source] }));
    } catch {
      return [];
    }
  });
}

/** Gives the nodes by `@id`. The list grows as it is read, so no depth overflows the stack. */
function readNodes(entries: Entry[], url: string | undefined): Map<unknown, GraphNode> {
  const nodes = new Map<unknown, GraphNode>();
  const linked = new Map<GraphNode, Set<string>>();
  const link = (from: GraphNode, property: string, id: string): void => {
    const seen = linked.get(from) ?? new Set();
    if (seen.has(`${property} ${id}`)) return;
    linked.set(from, seen.add(`${property} ${id}`));
    from.links.push({ property, id, leadsTo: 'nothing', target: undefined });
  };

  for (const entry of entries) {
    const { value, sources, parent, property = '' } = entry;
    if (Array.isArray(value)) for (const item of value) entries.push({ ...entry, value: item });
    if (!isObject(value) || '@value' in value) continue;

    const id = typeof value['@id'] === 'string' ? absolute(value['@id'], url) : undefined;
    const keys = Object.keys(value).filter((key) => !/^@(id|type|context|graph)$/.test(key));
    if ('@graph' in value) entries.push({ value: value['@graph'], sources });
    if (parent && id !== undefined) link(parent, property, id);

    const isNode = parent ? id !== undefined && keys.length : keys.length || '@type' in value;
    const node = isNode ? define(nodes, id, value, sources) : undefined;
    for (const key of keys) {
      const path = [node ? '' : property, /^@(list|set)$/.test(key) ? '' : key];
      entries.push({
        value: value[key],
        sources,
        parent: node ?? parent,
        property: shortened(path.filter(Boolean).join('.')),
      });
    }
  }
  for (const node of nodes.values()) {
    node.types = [...new Set(node.types)];
    node.sources = [...new Set(node.sources)];
  }
  return nodes;
}

function shortened(path: string): string {
  return path.length > MAX_PATH ? `…${path.slice(-MAX_PATH)}` : path;
}

function define(
  nodes: Map<unknown, GraphNode>,
  id: string | undefined,
  properties: JsonObject,
  sources: string[],
): GraphNode {
  const node = nodes.get(id) ?? { id, types: [], name: undefined, sources: [], links: [] };
  const texts = (...values: unknown[]): string[] =>
    values.flat().filter((value) => typeof value === 'string');
  for (const type of texts(properties['@type'])) node.types.push(type);
  node.name ??= texts(properties['name'], properties['headline'])[0];
  for (const source of sources) node.sources.push(source);
  nodes.set(id ?? node, node);
  return node;
}

function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `_:name` is a blank node's label, and no URL. */
function absolute(id: string, base: string | undefined): string {
  try {
    return id.startsWith('_:') ? id : new URL(id, base).href;
  } catch {
    return id;
  }
}

/** A relative id has none. A URN has the opaque one, `'null'`. */
function originOf(id: string): string | undefined {
  try {
    return new URL(id).origin;
  } catch {
    return undefined;
  }
}
