import type { SeoFields } from 'ngx-seo-head/internal';

export interface PathEntry {
  pattern: string;
  fields: SeoFields;
}

/** A tree of path segments, so a lookup costs the depth of the path and not the size of the config. */
export interface PathIndex {
  children: Map<string, PathIndex>;
  entry?: PathEntry;
}

/** No segment of a key holds a slash, so these can't clash with a literal one. */
const PARAMETER = '/:';
const REST = '/**';

export function patternSegments(pattern: string): string[] {
  return pattern
    .split('/')
    .filter(Boolean)
    .map((part) => (part === '**' ? REST : part.startsWith(':') ? PARAMETER : decode(part)));
}

/** A cache of a pure function, so a server indexes a config once and not for each request. */
const indexes = new WeakMap<object, PathIndex>();

export function indexPaths(config: Readonly<Record<string, SeoFields>>): PathIndex {
  let root = indexes.get(config);
  if (root) return root;
  indexes.set(config, (root = { children: new Map() }));
  for (const [pattern, fields] of Object.entries(config)) {
    let node: PathIndex = root;
    for (const segment of patternSegments(pattern)) {
      if (!node.children.has(segment)) node.children.set(segment, { children: new Map() });
      node = node.children.get(segment)!;
    }
    node.entry = { pattern, fields };
  }
  return root;
}

/** From left to right, a literal segment beats `:param`, which beats `**`. */
export function findPath(node: PathIndex | undefined, segments: string[]): PathEntry | undefined {
  if (!node) return undefined;
  const [first, ...rest] = segments;
  const { children } = node;
  const exact = segments.length
    ? (findPath(children.get(first), rest) ?? findPath(children.get(PARAMETER), rest))
    : node.entry;
  return exact ?? children.get(REST)?.entry;
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
