/** Anything by path. A key may hold `:param` segments and a closing `**`. */
type ByPath = Readonly<Record<string, unknown>>;

/** A tree of path segments, so a lookup costs the depth of the path and not the size of the config. */
interface PathIndex {
  children: Map<string, PathIndex>;
  key?: string;
}

/** No segment of a key holds a slash, so these can't clash with a literal one. */
const PARAMETER = '/:';
const REST = '/**';

export function patternSegments(pattern: string): string[] {
  return pattern
    .split('/')
    .filter(Boolean)
    .map((part) => (part === '**' ? REST : part.startsWith(':') ? PARAMETER : decodeSegment(part)));
}

/** So that a server indexes a config once, and not for each request. */
const indexes = new WeakMap<object, PathIndex>();

/** Gives the key of the entry for a path. A plain path counts even if it was added after the index. */
export function findKey(config: ByPath, segments: string[]): string | undefined {
  const plain = `/${segments.map((segment) => segment.replaceAll('/', '%2F')).join('/')}`;
  if (config[plain]) return plain;
  if (!indexes.has(config)) reindex(config);
  return find(indexes.get(config), segments);
}

export function reindex(config: ByPath): void {
  const root: PathIndex = { children: new Map() };
  for (const key of Object.keys(config)) {
    let node = root;
    for (const segment of patternSegments(key)) {
      if (!node.children.has(segment)) node.children.set(segment, { children: new Map() });
      node = node.children.get(segment)!;
    }
    node.key = key;
  }
  indexes.set(config, root);
}

/** From left to right, a literal segment beats `:param`, which beats `**`. */
function find(node: PathIndex | undefined, segments: string[]): string | undefined {
  if (!node) return undefined;
  const [first, ...rest] = segments;
  const { children } = node;
  const exact = segments.length
    ? (find(children.get(first), rest) ?? find(children.get(PARAMETER), rest))
    : node.key;
  return exact ?? children.get(REST)?.key;
}

export function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
