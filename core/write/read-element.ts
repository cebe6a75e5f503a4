import type { Tag } from '../model/tag';

export function readElement(element: Element): Tag {
  const type = element.localName;
  const attrs: Record<string, string> = {};
  for (const name of element.getAttributeNames()) attrs[name] = element.getAttribute(name)!;
  return /^(meta|link|base)$/.test(type)
    ? { type, attrs }
    : { type, attrs, content: element.textContent ?? '' };
}

/** Whether an element shows a tag. It may have gained attributes, and a browser hides its nonce. */
export function holds(element: Element, { type, attrs, content }: Tag): boolean {
  for (const name in attrs) {
    if (name !== 'nonce' && element.getAttribute(name) !== attrs[name]) return false;
  }
  return (
    element.localName === type &&
    (content === undefined || type === 'noscript' || element.textContent === content)
  );
}

/** Whether two elements of this type can be the same tag by their attributes alone. */
export function isKeyed(type: string): boolean {
  return type === 'meta' || type === 'link' || type === 'title' || type === 'base';
}

export function childElements(parent: Element): Element[] {
  const children: Element[] = [];
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    children.push(child);
  }
  return children;
}

/** The head's elements with their tags. A `copy` has a clone of each child, from an earlier moment. */
export function foundElements(head: Element, copy?: ReadonlyMap<Node, Node>): [Element, Tag][] {
  const elements = copy
    ? ([...copy.keys()] as Element[]).filter((node) => node.localName)
    : childElements(head);
  return elements.map((element) => [
    element,
    readElement((copy?.get(element) ?? element) as Element),
  ]);
}
