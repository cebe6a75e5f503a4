import { JSON_LD, keyOf } from '../model/keys';
import { FOUND_RANK, type Layer, type Origin } from '../model/layer';
import type { Tag } from '../model/tag';
import { canBecome, isSameTag } from './diff';
import { patchElement, type DomWrites } from './element-writer';
import { childElements, isKeyed, readElement } from './read-element';

/** Where the next element of a run goes: after `last`, or at first before `start`. */
interface Cursor {
  start: Node | null;
  last?: Element;
  /** The highest old position among the elements that have stayed in place. */
  position: number;
}

/**
 * Keeps a live head equal to a layer with the fewest writes. It touches only the elements of keys
 * that are being set, and puts back what it found once a key is no longer set.
 */
export class HeadWriter {
  /** The tag that each element showed when it was last read or written. */
  readonly #shown = new WeakMap<Element, Tag>();
  readonly #keys = new WeakMap<Element, string>();
  readonly #owned = new Map<string, Element[]>();
  /** The elements that the head had at first. They keep their places. */
  readonly #found = new Map<string, Element[]>();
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
      const element = children.find((child) => !this.#shown.has(child) && holds(child, tag));
      if (element) {
        this.#shown.set(element, tag);
        append(this.#owned, slotOf(key), element);
      }
      return element;
    });
  }

  /** Reads the head as it was found. `replaced` has the tags that a server wrote over. */
  readFound(origin: Origin, replaced: readonly Tag[] = []): Layer {
    const tags = new Map<string, Tag[]>();
    for (const tag of replaced) {
      const key = keyOf(tag);
      append(tags, key, tag);
      this.#found.set(key, this.#owned.get(key) ?? []);
    }
    for (const element of childElements(this.#head)) {
      if (!isKeyed(element) || this.#shown.has(element)) continue;
      const tag = readElement(element);
      append(tags, keyOf(tag), tag);
      append(this.#found, keyOf(tag), element);
    }
    return new Map([...tags].map(([key, group]) => [key, { tags: group, origin }]));
  }

  /** Gives, by key, the tags that other code has changed since they were written. */
  readEdits(): Map<string, Tag[]> {
    const edits = new Map<string, Tag[]>();
    this.#owned.forEach((elements, key) => {
      for (const element of elements.filter(isKeyed)) {
        const tag = readElement(element);
        if (isSameTag(tag, this.#shown.get(element)!)) continue;
        this.#shown.set(element, tag);
        edits.set(key, elements.map(readElement));
      }
    });
    return edits;
  }

  /** Writes an arranged layer, which includes what `readFound` gave wherever that still shows. */
  write(layer: Layer): void {
    const wanted = new Map<string, Tag[]>();
    layer.forEach(({ tags }, key) => {
      const slot = slotOf(key);
      wanted.set(slot, slot === key ? tags : [...(wanted.get(slot) ?? []), ...tags]);
    });
    for (const key of [...this.#owned.keys(), ...this.#found.keys()]) {
      if (!wanted.has(key)) wanted.set(key, []);
    }

    const { positions, others, start } = this.#survey();
    const block: Cursor = { start, position: -1 };
    const leftovers: Element[] = [];
    wanted.forEach((tags, key) => {
      const isFound = layer.get(key)?.origin.rank === FOUND_RANK;
      const owned = this.#owned.get(key);
      if (isFound && !owned) return;
      const found = this.#found.get(key) ?? [];
      const claimed = (tags.length && !isFound && others.get(key)) || [];
      const spare = [...new Set([...found, ...(owned ?? []), ...claimed])];
      const cursor: Cursor = found.length ? { start: null, position: -1 } : block;

      const elements = tags.map((tag, index) => {
        const element = this.#show(tag, spare[index], !owned?.includes(spare[index]));
        if (element === spare[index]) delete spare[index];
        if (found.includes(element) && !positions.has(element)) this.#putBack(element, cursor);
        else this.#place(element, cursor, positions.get(element));
        return element;
      });
      spare.forEach((element) => leftovers.push(element));
      if (isFound || !(tags.length || this.#found.has(key))) this.#owned.delete(key);
      else this.#owned.set(key, elements);
    });
    // Not through the renderer: with animations on, it would queue the removal.
    for (const element of leftovers) element.remove();
  }

  /** Finds the order of our elements, the keys of all others, and where our block begins. */
  #survey(): {
    positions: Map<Element, number>;
    others: Map<string, Element[]>;
    start: Node | null;
  } {
    const placed = new Set([...this.#owned.values(), ...this.#found.values()].flat());
    const found = new Set([...this.#found.values()].flat());
    const positions = new Map<Element, number>();
    const others = new Map<string, Element[]>();
    let start: Node | null = null;
    for (const element of childElements(this.#head)) {
      const isPlaced = placed.has(element);
      const isInBlock = isPlaced && !found.has(element);
      if (isPlaced) positions.set(element, positions.size);
      if (isInBlock || !isKeyed(element)) {
        start ??= element;
        continue;
      }
      if (!this.#keys.has(element)) this.#keys.set(element, keyOf(readElement(element)));
      const key = this.#keys.get(element)!;
      if (!isPlaced) append(others, key, element);
      if (/^(base|charset|http-equiv:content-type)$/.test(key)) start = null;
      else if (key.includes('"stylesheet"')) start ??= element;
    }
    return { positions, others, start };
  }

  /** Makes an element show a tag: the one given where it can, else a new one. */
  #show(tag: Tag, given: Element | undefined, isNewToUs: boolean): Element {
    let element = given;
    let shown = element && (isNewToUs ? readElement(element) : this.#shown.get(element));
    if (!element || !shown || !canBecome(shown, tag)) {
      element = this.#dom.createElement(tag.type);
      shown = { type: tag.type, attrs: {} };
      if (this.#nonce && /^(script|style)$/.test(tag.type)) {
        this.#dom.setAttribute(element, 'nonce', this.#nonce);
      }
    }
    if (shown !== tag) patchElement(this.#dom, element, shown, tag);
    this.#shown.set(element, tag);
    return element;
  }

  #place(element: Element, cursor: Cursor, position = -1): void {
    if (position > cursor.position) cursor.position = position;
    else {
      const before = cursor.last ? cursor.last.nextSibling : cursor.start;
      if (before !== element) this.#dom.insertBefore(this.#head, element, before);
    }
    cursor.last = element;
  }

  #putBack(element: Element, cursor: Cursor): void {
    const earlier = this.#foundNodes.slice(0, this.#foundNodes.indexOf(element));
    const previous = earlier.filter((node) => node.parentNode === this.#head).pop();
    this.#dom.insertBefore(
      this.#head,
      element,
      previous ? previous.nextSibling : this.#head.firstChild,
    );
    cursor.last = element;
  }
}

/** All JSON-LD shares one pool of elements, so a page's node can reuse the last page's script. */
function slotOf(key: string): string {
  return key.startsWith(JSON_LD) ? JSON_LD : key;
}

/** Whether an element is the one written for a tag. It may have gained attributes, such as a nonce. */
function holds(element: Element, { type, attrs, content }: Tag): boolean {
  return (
    element.localName === type &&
    (type === 'noscript' || element.textContent === (content ?? '')) &&
    Object.keys(attrs).every(
      (name) => name === 'nonce' || element.getAttribute(name) === attrs[name],
    )
  );
}

function append<T>(lists: Map<string, T[]>, key: string, entry: T): void {
  const entries = lists.get(key);
  if (entries) entries.push(entry);
  else lists.set(key, [entry]);
}
