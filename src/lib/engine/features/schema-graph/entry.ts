import { list, type JsonLdNode } from 'ngx-seo-head/internal';

/** A node as one source gave it. */
export interface Given {
  node: JsonLdNode;
  source: string;
  /** Sources of one level are siblings: neither is the stronger. */
  level: string;
  /** Its source is this page's, and not the defaults or the shell. */
  isOfPage: boolean;
}

/** One node of the graph, from all that the sources gave for it. */
export class Entry {
  readonly sources = new Set<string>();
  isOfPage = false;

  #values = new Map<string, unknown>();
  /** Of the properties whose values add up, each distinct one by its JSON. */
  readonly #lists = new Map<string, Map<string, unknown>>();
  readonly #givenBy = new Map<string, Given>();

  constructor(readonly id: string | undefined) {
    if (id) this.#values.set('@id', id);
  }

  get(property: string): unknown {
    const values = this.#lists.get(property);
    return values && values.size > 1 ? [...values.values()] : this.#values.get(property);
  }

  /** Whether a node with no `@id` can't be this one without a value being lost or misplaced. */
  disagreesWith({ node, level }: Given): boolean {
    if (this.#areBothFaqs(node)) return false;
    // A page has one subject, and its type determines the kind.
    if (node['mainEntity'] && this.get('mainEntity') && !isSame(node['@type'], this.get('@type')))
      return true;
    return Object.entries(node).some(
      ([name, value]) =>
        name !== '@type' &&
        this.#givenBy.get(name)?.level === level &&
        !isSame(value, this.get(name)),
    );
  }

  /** Takes a node from a source that is at least as strong as the earlier ones. */
  add(given: Given): void {
    const { node, level } = given;
    const addsQuestions = this.#areBothFaqs(node);
    for (const [name, value] of Object.entries(node)) {
      const earlier = this.#givenBy.get(name);
      const addsUp =
        !!earlier &&
        !(node['@id'] && earlier.node['@id']) &&
        (earlier.level === level ||
          (name === 'mainEntity' && addsQuestions) ||
          (name === '@type' && isOfType(earlier.node, /^(?!WebPage$)\w+Page$/)));
      if (addsUp) this.#addTo(name, value);
      else this.#replace(name, value);
      // A value that several have given stays, unless each of them may be replaced.
      if (!addsUp || !node['@id']) this.#givenBy.set(name, given);
    }
    this.sources.add(given.source);
    this.isOfPage ||= given.isOfPage;
  }

  /** Gives it the properties that no source has given it. */
  fill(gaps: JsonLdNode, source: string): void {
    const first = { '@type': undefined, '@id': undefined };
    this.#values = new Map([...Object.entries(first), ...Object.entries(gaps), ...this.#values]);
    this.sources.add(source);
  }

  toNode(): JsonLdNode {
    return Object.fromEntries([...this.#values.keys()].map((name) => [name, this.get(name)]));
  }

  #replace(name: string, value: unknown): void {
    this.#values.set(name, value);
    this.#lists.delete(name);
  }

  #addTo(name: string, value: unknown): void {
    const earlier = this.#lists.get(name);
    const values = earlier ?? new Map<string, unknown>();
    for (const entry of [earlier ? [] : this.get(name), value].flat()) {
      values.set(JSON.stringify(entry), entry);
    }
    this.#lists.set(name, values);
    this.#values.set(name, [value].flat().length ? value : this.#values.get(name));
  }

  #areBothFaqs(node: JsonLdNode): boolean {
    return isFaq(node) && isFaq({ '@type': this.get('@type') });
  }
}

export function isOfType(node: JsonLdNode, types: RegExp): boolean {
  return list(node['@type']).some((type) => types.test(String(type).replace(/^.*[/:]/, '')));
}

function isFaq(node: JsonLdNode): boolean {
  return isOfType(node, /^FAQPage$/);
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
