import { append, isRecord, list } from 'ngx-seo-head/internal';

/** All that a page's nodes say of one thing. */
export class Item {
  readonly types = new Set<string>();
  /** The last source that described it. */
  source = '';
  isIdentified = false;
  private readonly values = new Map<string, unknown[]>();
  /** For each property, the items that have this one in it. */
  private readonly holders = new Map<string, Set<Item>>();
  private readonly roles = new Set<string>();

  get properties(): string[] {
    return [...this.values.keys()];
  }

  /** It has an `@id` and no properties, so it is described on another page. */
  get isReference(): boolean {
    return this.isIdentified && !this.values.size;
  }

  get(property: string): readonly unknown[] {
    return this.values.get(property) ?? [];
  }

  has(property: string): boolean {
    return this.values.has(property);
  }

  /** The items in these properties that this page describes. */
  parts(...properties: string[]): Item[] {
    return properties
      .flatMap((property) => this.get(property))
      .filter((value): value is Item => value instanceof Item && !value.isReference);
  }

  /** The parts that are yet to be checked in a role. Thousands of items may share one part. */
  unchecked(role: string, ...properties: string[]): Item[] {
    return this.parts(...properties).filter(({ roles }) => !roles.has(role) && roles.add(role));
  }

  isHeldBy(property: string): boolean {
    return this.holders.has(property);
  }

  /** The items that have this one in a property. */
  heldBy(property: string): Item[] {
    return [...(this.holders.get(property) ?? [])];
  }

  add(property: string, value: unknown): void {
    if (value instanceof Item) {
      const holders = value.holders.get(property) ?? new Set<Item>();
      if (holders.has(this)) return;
      value.holders.set(property, holders.add(this));
    }
    append(this.values, property, value);
  }
}

export interface Script {
  json: unknown;
  source: string;
  /** The sources of each node of its `@graph`, where they differ. */
  nodeSources?: string[][] | undefined;
}

/** Deeper nodes are left unread, so that a hostile page cannot overflow the stack. */
const MAX_DEPTH = 100;
/** Stands for such a node, or for a list within a list. */
const UNREAD = '…';

/** Gives the items at the top of the scripts. Nodes with one `@id` become one item, wherever they stand. */
export function readItems(scripts: readonly Script[], pageUrl: string | undefined): Item[] {
  const identified = new Map<string, Item>();
  const tops = new Set<Item>();

  function itemFor(id: unknown, script: number): Item {
    if (typeof id !== 'string') return new Item();
    // A blank node's name holds only within its script.
    const key = id.startsWith('_:') ? `${script}${id}` : absolute(id, pageUrl);
    const item = identified.get(key) ?? new Item();
    item.isIdentified = true;
    identified.set(key, item);
    return item;
  }

  function read(value: unknown, script: number, source: string, depth: number): unknown[] {
    return list(value).flatMap((node) => {
      if (typeof node !== 'object') return [node];
      if (!isRecord(node) || depth > MAX_DEPTH) return [UNREAD];
      const wrapped = node['@value'] ?? node['@list'] ?? node['@set'];
      if (wrapped !== undefined) return read(wrapped, script, source, depth + 1);

      const item = itemFor(node['@id'], script);
      const properties = Object.keys(node).filter((key) => !key.startsWith('@'));
      if (properties.length || !item.source) item.source = source;
      for (const type of list(node['@type'])) {
        if (typeof type === 'string')
          item.types.add(type.replace(/^(https?:\/\/schema\.org\/|schema:)/, ''));
      }
      for (const property of properties) {
        for (const entry of read(node[property], script, source, depth + 1))
          item.add(property, entry);
      }
      list(node['@graph']).forEach((member, index) => {
        const sources = depth ? undefined : scripts[script].nodeSources?.[index];
        // The feature that joined the graph only links what the others gave.
        const own = sources?.filter((name) => name !== source).at(-1);
        keep(read(member, script, own ?? source, depth + 1));
      });
      return [item];
    });
  }

  function keep(values: unknown[]): void {
    for (const value of values) if (value instanceof Item) tops.add(value);
  }

  scripts.forEach(({ json, source }, index) => keep(read(json, index, source, 0)));
  return [...tops].filter((item) => !item.isReference);
}

function absolute(id: string, base: string | undefined): string {
  try {
    return new URL(id, base).href;
  } catch {
    return id;
  }
}
