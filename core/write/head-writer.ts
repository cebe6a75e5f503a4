import { JSON_LD, keyOf } from '../model/keys';
import { addTag, isSet, type Layer, type Origin } from '../model/layer';
import { append } from '../model/lists';
import type { Tag } from '../model/tag';
import { canBecome } from './diff';
import type { ElementWriter } from './element-writer';
import { childElements, foundElements, holds, isKeyed, readElement } from './read-element';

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
  /** Its tag was read from a server's HTML, and no write has confirmed it yet. */
  isAdopted?: boolean;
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
  #foundNodes: Node[] = [];
  readonly #head: HTMLHeadElement;
  readonly #writerFor: (key: string) => ElementWriter;

  constructor(head: HTMLHeadElement, writerFor: (key: string) => ElementWriter) {
    this.#head = head;
    this.#writerFor = writerFor;
  }

  /** Takes over an element that a server wrote for a key. */
  adopt(key: string, element: Element, tag: Tag): void {
    const entry = this.#track(element, tag, key);
    entry.isAdopted = true;
    append(this.#ours, slotOf(key), entry);
  }

  /**
   * Reads the head as it was found. `replaced` has the tags that a server wrote over, and `added`
   * the elements that other code added there. `copy` is for a head that may have changed since.
   */
  readFound(
    origin: Origin,
    replaced: readonly Tag[] = [],
    added: readonly Element[] = [],
    copy?: ReadonlyMap<Node, Node>,
  ): Layer {
    this.#foundNodes = Array.from(copy?.keys() ?? this.#head.childNodes);
    const layer: Layer = new Map();
    for (const tag of replaced) {
      const key = keyOf(tag);
      addTag(layer, key, tag, origin);
      // The server may have removed it, and then no element stands for it.
      this.reclaim(key);
      this.#found.set(key, [...this.#ours.get(key)!]);
    }
    for (const [element, tag] of foundElements(this.#head, copy)) {
      const entry = this.#entryOf(element, tag);
      if (!entry.key || entry.isOurs || added.includes(element)) continue;
      addTag(layer, entry.key, tag, origin);
      append(this.#found, entry.key, entry);
    }
    this.#found.forEach((entries) => entries.forEach((entry) => (entry.isFound = true)));
    return layer;
  }

  /** Whether an element shows a key that is set. */
  owns(element: Element): boolean {
    return !!this.#entries.get(element)?.isOurs;
  }

  /** Gives the key of an element, if it is of a type that has one. */
  keyOf(element: Element): string | undefined {
    return this.#entryOf(element).key;
  }

  /** Reads an element again, as other code has changed it. */
  reread(element: Element): Tag {
    const entry = this.#entryOf(element);
    if (isKeyed(entry.tag.type)) entry.tag = readElement(element);
    return entry.tag;
  }

  /** Makes the next write restore a key's found tags, unless it sets the key. */
  reclaim(key: string): void {
    if (!this.#ours.has(key)) this.#ours.set(key, []);
  }

  /** Leaves the elements of a key to other code, as they stand, and gives them. */
  release(key: string): Element[] {
    const entries = this.#ours.get(key) ?? [];
    this.#ours.delete(key);
    for (const entry of entries) entry.isOurs = false;
    return entries.map(({ element }) => element);
  }

  /** Writes an arranged layer, which includes what `readFound` gave wherever that still shows. */
  write(layer: Layer): void {
    const wanted = new Map<string, Tag[]>();
    layer.forEach(({ tags }, key) => {
      for (const tag of tags) append(wanted, slotOf(key), tag);
    });
    const withdraw = (_: unknown, key: string): unknown => wanted.has(key) || wanted.set(key, []);
    this.#ours.forEach(withdraw);
    this.#found.forEach(withdraw);

    const others = new Map<string, Entry[]>();
    const block: Cursor = { start: this.#survey(others), position: -1 };
    const leftovers: Entry[] = [];
    wanted.forEach((tags, key) => {
      const isAsFound = layer.has(key) && !isSet(layer.get(key));
      const ours = this.#ours.get(key);
      if (isAsFound && !ours) return;
      const found = this.#found.get(key);
      const claimed = tags.length ? others.get(key) : undefined;
      const spare =
        found || claimed
          ? [...new Set([...(found ?? []), ...(ours ?? []), ...(claimed ?? [])])]
          : (ours ?? []);
      const cursor: Cursor = found?.length ? { start: null, position: -1 } : block;

      const entries = tags.map((tag, index) => {
        const entry = this.#show(tag, key, spare[index]);
        this.#place(entry, key, cursor);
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
    const entry: Entry = {
      element,
      tag,
      key,
      position: -1,
      isFound: false,
      isOurs,
      isAdopted: false,
    };
    this.#entries.set(element, entry);
    return entry;
  }

  #entryOf(element: Element, read?: Tag): Entry {
    const known = this.#entries.get(element);
    if (known) return known;
    const type = element.localName;
    const tag = isKeyed(type) ? (read ?? readElement(element)) : { type, attrs: {} };
    return this.#track(element, tag, isKeyed(type) ? keyOf(tag) : undefined, false);
  }

  /**
   * Notes each element's position, and collects those of other code. Gives the node that our block
   * begins at: after the charset and the base, and before styles and scripts. It is also before
   * what other code has added, so that the order is the same whoever wrote first.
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
      else if (!isFound) start ??= element;
    });
    return start;
  }

  /** Makes an element show a tag: the one given where it can, else a new one. */
  #show(tag: Tag, key: string, given: Entry | undefined): Entry {
    let entry = given;
    if (entry && !entry.isOurs) entry.tag = readElement(entry.element);
    if (entry?.tag === tag) return entry;
    const writer = this.#writerFor(key);
    // A script that has given itself an attribute is still the same script, and must not run again.
    if (entry?.isAdopted && !isKeyed(tag.type) && holds(entry.element, tag)) entry.tag = tag;
    if (!entry || !canBecome(entry.tag, tag)) {
      entry = this.#track(writer.create(tag.type), { type: tag.type, attrs: {} }, key);
    }
    writer.patch(entry.element, entry.tag, tag);
    entry.tag = tag;
    entry.isAdopted = false;
    return entry;
  }

  #place({ element, position, isFound }: Entry, key: string, cursor: Cursor): void {
    const head = this.#head;
    const isInHead = element.parentNode === head;
    if (isInHead && position > cursor.position) {
      cursor.position = position;
    } else if (isFound && !isInHead) {
      const earlier = this.#foundNodes.slice(0, this.#foundNodes.indexOf(element));
      const previous = earlier.filter((node) => node.parentNode === head).pop();
      this.#writerFor(key).insert(head, element, previous ? previous.nextSibling : head.firstChild);
    } else {
      const before = cursor.last ? cursor.last.nextSibling : cursor.start;
      if (before !== element) this.#writerFor(key).insert(head, element, before);
    }
    cursor.last = element;
  }
}

/** All JSON-LD shares one pool of elements, so a page's node can reuse the last page's script. */
function slotOf(key: string): string {
  return key.startsWith(JSON_LD) ? JSON_LD : key;
}
