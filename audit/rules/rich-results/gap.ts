import type { Severity } from '../../finding';
import { Item } from './items';

/** Something that Google requires of an item, and the page does not give. */
export interface Gap {
  item: Item;
  /** Such as "Product needs name". */
  text: string;
  /** An error, unless it says otherwise. */
  severity?: Severity;
}

/** Finds the gaps of an item, and of its parts. `label` names it in messages. */
export type Check = (item: Item, label: string) => Iterable<Gap>;

/** Of names joined by `or`, one is enough. A name may be a path, such as `author.name`. */
export function* needs(item: Item, label: string, ...requirements: string[]): Generator<Gap> {
  for (const names of requirements) {
    if (!names.split(' or ').some((name) => gives(item, name.split('.')))) {
      yield { item, text: `${label} needs ${names}` };
    }
  }
}

/** Text in place of a node, and a reference to another page, cannot be looked into, so they pass. */
function gives(value: unknown, [property, ...rest]: string[]): boolean {
  if (!property || !(value instanceof Item) || value.isReference) return true;
  return value.get(property).some((entry) => gives(entry, rest));
}

/** The items given, and all that these properties lead to from them, each once. */
export function reach(items: Item[], ...properties: string[]): Set<Item> {
  const reached = new Set(items);
  for (const item of reached) item.parts(...properties).forEach((part) => reached.add(part));
  return reached;
}

/** The comments on these items and the replies to them, but for those already checked in this role. */
export function thread(items: Item[], role: string): Item[] {
  const comments = items.flatMap((item) => item.unchecked(role, 'comment'));
  for (const comment of comments) {
    for (const reply of comment.unchecked(role, 'comment')) comments.push(reply);
  }
  return comments;
}
