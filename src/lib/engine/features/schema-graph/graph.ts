import {
  hrefUrl,
  isAbsolute,
  isRecord,
  list,
  mapTexts,
  Tier,
  tierOf,
  type Group,
  type JsonLdNode,
  type Site,
} from 'ngx-seo-head/internal';

/** The parts that a graph has one of, by the types that play each. The name is the fragment of its id. */
const ROLES = {
  website: /^WebSite$/,
  webpage: /Page$/,
  breadcrumb: /^BreadcrumbList$/,
  article: /Article$|^(Report|(?!Job)\w+Posting)$/,
};

type Role = keyof typeof ROLES | 'primaryimage';

export interface Entry {
  node: JsonLdNode;
  sources: Set<string>;
  /** A source of this page alone gives it, and not only the defaults or the shell. */
  isOfPage: boolean;
}

/** The nodes of one page, merged by `@id`, property by property. */
export class Graph {
  readonly owner: Entry;
  readonly #entries = new Map<unknown, Entry>();
  readonly #roles = new Map<Role, Entry>();

  /** @param name Stands as the source of what the graph adds itself. */
  constructor(
    readonly url: string,
    readonly root: string,
    readonly site: Site,
    owner: JsonLdNode,
    readonly name: string,
  ) {
    const id = isOfType(owner, /^Person$/) ? '#person' : '#organization';
    this.owner = this.#merge({ '@id': id, url: root, ...owner }, name, false);
  }

  /** Adds a source's nodes over those of the weaker ones. */
  addSource(group: Group): void {
    const nodes = group.tags.flatMap(({ content }) => nodesOf(JSON.parse(content!)));
    for (const node of nodes) {
      // The articles of a list are not the page's own.
      const role = (Object.keys(ROLES) as (keyof typeof ROLES)[]).find(
        (name) =>
          isOfType(node, ROLES[name]) &&
          nodes.filter((other) => isOfType(other, ROLES[name])).length === 1 &&
          this.#isHere(node, name),
      );
      const isOwner = ['@type', 'name'].every((key) => node[key] === this.owner.node[key]);
      const id = role
        ? (this.#roles.get(role)?.node['@id'] ?? `#${role}`)
        : isOwner && this.owner.node['@id'];
      const entry = this.#merge(
        id ? { '@id': id, ...node } : node,
        group.origin.name,
        tierOf(group) >= Tier.Path,
      );
      if (role) this.#roles.set(role, entry);
    }
  }

  /** The node that plays a part, if a source has given it. */
  find(role: Role): Entry | undefined {
    return this.#roles.get(role) ?? this.#entries.get(this.#absolute(`#${role}`));
  }

  /** The node that plays a part, which is made if no source has given it. */
  ensure(role: Role): Entry {
    return this.find(role) ?? this.#merge({ '@id': `#${role}` }, this.name, false);
  }

  /** Gives a node the properties that no source has given it. */
  fill(entry: Entry, gaps: JsonLdNode): void {
    entry.node = { '@type': undefined, '@id': undefined, ...gaps, ...entry.node };
    entry.sources.add(this.name);
  }

  entries(): Entry[] {
    return [...this.#entries.values()];
  }

  list(): { nodes: JsonLdNode[]; sources: string[][] } {
    const entries = this.entries();
    return {
      nodes: entries.map(({ node }) => node),
      sources: entries.map(({ sources }) => [...sources]),
    };
  }

  /** A node that names another address describes another page or site. */
  #isHere(node: JsonLdNode, role: Role): boolean {
    const own = role === 'website' ? this.root : this.url;
    const address = node['@id'] ?? node['url'];
    const bare = (url: string): string => url.replace(/\/?([?#].*)?$/, '');
    return (
      typeof address !== 'string' ||
      !isAbsolute(this.#absolute(address)) ||
      bare(this.#absolute(address)) === bare(own) ||
      (role === 'website' && own.startsWith(bare(this.#absolute(address))))
    );
  }

  #merge(given: JsonLdNode, source: string, isOfPage: boolean): Entry {
    const node = mapTexts(given, (text, property) =>
      property === '@id' ? this.#absolute(text) : text,
    ) as JsonLdNode;
    const key = node['@id'] ?? JSON.stringify(node);
    const entry = this.#entries.get(key) ?? { node: {}, sources: new Set(), isOfPage };
    Object.assign(entry, {
      node: { ...entry.node, ...node },
      isOfPage: entry.isOfPage || isOfPage,
    });
    entry.sources.add(source);
    this.#entries.set(key, entry);
    return entry;
  }

  /** A fragment alone names a part of the page, but for the three that name the site's. */
  #absolute(id: string): string {
    if (id.startsWith('_:') || isAbsolute(id)) return id;
    const base = /^#(website|organization|person)$/.test(id)
      ? this.root
      : id.startsWith('#')
        ? this.url
        : this.site.base;
    return hrefUrl(id, { base });
  }
}

export function isOfType(node: JsonLdNode, types: RegExp): boolean {
  return list(node['@type']).some((type) => types.test(String(type).replace(/^.*[/:]/, '')));
}

/** The nodes of one script. A context of their own goes with each. */
function nodesOf({ '@context': context, ...node }: JsonLdNode): JsonLdNode[] {
  const isUsual = typeof context === 'string' && /^https?:\/\/schema\.org\/?$/.test(context);
  const nodes: JsonLdNode[] = '@graph' in node ? list(node['@graph']).filter(isRecord) : [node];
  return nodes.flatMap<JsonLdNode>((entry) =>
    entry !== node && '@context' in entry
      ? nodesOf(entry)
      : isUsual
        ? entry
        : { '@context': context, ...entry },
  );
}
