import { JSON_LD, keyOf } from '../model/keys';
import { FOUND_RANK, type Layer, type Origin } from '../model/layer';
import type { Tag } from '../model/tag';
import { canBecome } from './diff';
import { patchElement, type DomWrites } from './element-writer';
import { childElements, holds, isKeyed, readElement } from './read-element';

/** What is known of one element of the head. */
interface Entry {
  readonly element: Element;
  /** What it showed when it was last read or written. */
  tag: Tag;
  /** Scripts and styles of other code have none: they are never the same tag as one of ours. */
  key: string | undefined;
  /** Its index in the head when this write began. */
  position: number;
  /** It was in the head at first, and keeps its place. */
  isFound?: boolean;
  isOurs?: boolean;
}

/** Where the next element of a run goes: after `last`, or at first before `start`. */
interface Cursor {
  start: Node | null;
  last?: Element;
  /** The highest position among the elements that have stayed in place. */
  position: number;
}

/**
 * Keeps a live head equal to a layer with the fewest writes. It touches only the elements of keys
 * that are being set, and puts back what it found once a key is no longer set.
 */
export class HeadWriter {
  readonly #entries = new WeakMap<Element, Entry>();
  readonly #ours = new Map<string, Entry[]>();
  readonly #found = new Map<string, Entry[]>();
  readonly #foundNodes: Node[];
  readonly #head: HTMLHeadElement;
  readonly #dom: DomWrites;
  readonly #nonce: string | null | undefined;

  constructor(head: HTMLHeadElement, dom: DomWrites, nonce?: string | null) {
    this.#head = head;
    this.#dom = dom;
    this.#nonce = nonce;
    this.#foundNodes = Array.from(head.childNodes);
  }

  /** Takes over the elements that a server wrote for a key, and tells whether all were there. */
  adopt(key: string, tags: readonly Tag[]): boolean {
    const children = childElements(this.#head);
    return tags.every((tag) => {
      const element = children.find((child) => !this.#entries.has(child) && holds(child, tag));
      if (element) append(this.#ours, slotOf(key), this.#track(element, tag, key));
      return element;
    });
  }

  /** Reads the head as it was found. `replaced` has the tags that a server wrote over. */
  readFound(origin: Origin, replaced: readonly Tag[] = []): Layer {
    const layer: Layer = new Map();
    const add = (key: string, tag: Tag, entries: Entry[]): void => {
      layer.set(key, { tags: [...(layer.get(key)?.tags ?? []), tag], origin });
      this.#found.set(key, entries);
      for (const entry of entries) entry.isFound = true;
    };
    for (const tag of replaced) add(keyOf(tag), tag, this.#ours.get(keyOf(tag)) ?? []);
    for (const element of childElements(this.#head)) {
      const entry = this.#entryOf(element);
      const { key, tag } = entry;
      if (key && !entry.isOurs) add(key, tag, [...(this.#found.get(key) ?? []), entry]);
    }
    return layer;
  }

  /** Gives, by key, the tags that other code has changed since they were written. */
  readEdits(): Map<string, Tag[]> {
    const edits = new Map<string, Tag[]>();
    const isEdited = ({ element, tag }: Entry): boolean =>
      isKeyed(tag.type) && !holds(element, tag);
    this.#ours.forEach((entries, key) => {
      if (!entries.some(isEdited)) return;
      edits.set(
        key,
        entries.map((entry) => (entry.tag = readElement(entry.element))),
      );
    });
    return edits;
  }

  /** Writes an arranged layer, which includes what `readFound` gave wherever that still shows. */
  write(layer: Layer): void {
    const wanted = new Map<string, Tag[]>();
    layer.forEach(({ tags }, key) => {
      const earlier = wanted.get(slotOf(key));
      wanted.set(slotOf(key), earlier ? earlier.concat(tags) : tags);
    });
    const withdraw = (_: unknown, key: string): unknown => wanted.has(key) || wanted.set(key, []);
    this.#ours.forEach(withdraw);
    this.#found.forEach(withdraw);

    const others = new Map<string, Entry[]>();
    const block: Cursor = { start: this.#survey(others), position: -1 };
    const leftovers: Entry[] = [];
    wanted.forEach((tags, key) => {
      const isAsFound = layer.get(key)?.origin.rank === FOUND_RANK;
      const ours = this.#ours.get(key);
      if (isAsFound && !ours) return;
      const found = this.#found.get(key);
      const claimed = tags.length && !isAsFound ? others.get(key) : undefined;
      const spare =
        found || claimed
          ? [...new Set([...(found ?? []), ...(ours ?? []), ...(claimed ?? [])])]
          : (ours ?? []);
      const cursor: Cursor = found?.length ? { start: null, position: -1 } : block;

      const entries = tags.map((tag, index) => {
        const entry = this.#show(tag, key, spare[index]);
        this.#place(entry, cursor);
        entry.isOurs = !isAsFound;
        return entry;
      });
      spare.forEach((entry, index) => entry === entries[index] || leftovers.push(entry));
      if (isAsFound || !(tags.length || found)) this.#ours.delete(key);
      else this.#ours.set(key, entries);
    });
    // Not through the renderer: with animations on, it would queue the removal.
    for (const { element } of leftovers) element.remove();
  }

  #track(element: Element, tag: Tag, key: string | undefined, isOurs = true): Entry {
    const entry: Entry = { element, tag, key, position: -1, isFound: false, isOurs };
    this.#entries.set(element, entry);
    return entry;
  }

  #entryOf(element: Element): Entry {
    const known = this.#entries.get(element);
    if (known) return known;
    const type = element.localName;
    const tag = isKeyed(type) ? readElement(element) : { type, attrs: {} };
    return this.#track(element, tag, isKeyed(type) ? keyOf(tag) : undefined, false);
  }

  /**
   * Notes each element's position, and collects those of other code. Gives the node that our block
   * begins at: after the charset and the base, and before styles and scripts.
   */
  #survey(others: Map<string, Entry[]>): Node | null {
    let start: Node | null = null;
    childElements(this.#head).forEach((element, position) => {
      const entry = this.#entryOf(element);
      const { key, isFound, isOurs } = entry;
      // An element that we claim joins the block, wherever it stood.
      entry.position = isFound || isOurs ? position : -1;
      if (key && !isFound && !isOurs) append(others, key, entry);
      if (!key || (isOurs && !isFound) || key.includes('"stylesheet"')) start ??= element;
      else if (/^(base|charset|http-equiv:content-type)$/.test(key)) start = null;
    });
    return start;
  }

  /** Makes an element show a tag: the one given where it can, else a new one. */
  #show(tag: Tag, key: string, given: Entry | undefined): Entry {
    let entry = given;
    if (entry && !entry.isOurs) entry.tag = readElement(entry.element);
    if (!entry || !canBecome(entry.tag, tag)) {
      entry = this.#track(this.#dom.createElement(tag.type), { type: tag.type, attrs: {} }, key);
      if (this.#nonce && /^(script|style)$/.test(tag.type)) {
        this.#dom.setAttribute(entry.element, 'nonce', this.#nonce);
      }
    }
    if (entry.tag !== tag) patchElement(this.#dom, entry.element, entry.tag, tag);
    entry.tag = tag;
    return entry;
  }

  #place({ element, position, isFound }: Entry, cursor: Cursor): void {
    const head = this.#head;
    const isInHead = element.parentNode === head;
    if (isInHead && position > cursor.position) {
      cursor.position = position;
    } else if (isFound && !isInHead) {
      const earlier = this.#foundNodes.slice(0, this.#foundNodes.indexOf(element));
      const previous = earlier.filter((node) => node.parentNode === head).pop();
      this.#dom.insertBefore(head, element, previous ? previous.nextSibling : head.firstChild);
    } else {
      const before = cursor.last ? cursor.last.nextSibling : cursor.start;
      if (before !== element) this.#dom.insertBefore(head, element, before);
    }
    cursor.last = element;
  }
}

/** All JSON-LD shares one pool of elements, so a page's node can reuse the last page's script. */
function slotOf(key: string): string {
  return key.startsWith(JSON_LD) ? JSON_LD : key;
}

function append<T>(lists: Map<string, T[]>, key: string, entry: T): void {
  if (!lists.get(key)?.push(entry)) lists.set(key, [entry]);
}
