import type { Tag } from '../model/tag';

export function readElement(element: Element): Tag {
  const type = element.localName;
  const attrs: Record<string, string> = {};
  for (const name of element.getAttributeNames()) attrs[name] = element.getAttribute(name)!;
  return /^(meta|link|base)$/.test(type)
    ? { type, attrs }
    : { type, attrs, content: element.textContent ?? '' };
}

/** Scripts and styles of other code are never the same tag as one of ours, whatever they hold. */
export function isKeyed(element: Element): boolean {
  return /^(title|meta|link|base)$/.test(element.localName);
}

export function childElements(parent: Element): Element[] {
  const children: Element[] = [];
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    children.push(child);
  }
  return children;
}
