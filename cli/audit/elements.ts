import type { BodyElement } from 'ngx-seo-head/internal/site';

/** An element and all that it holds, in the order of the document. */
export function elementsIn(top: BodyElement | undefined): BodyElement[] {
  const elements: BodyElement[] = [];
  // A stack, as a page can nest deeper than a function can recurse.
  for (const stack = top ? [top] : []; stack.length;) {
    const element = stack.pop()!;
    elements.push(element);
    for (let index = element.childNodes.length - 1; index >= 0; index--) {
      const child = element.childNodes[index];
      if ('tagName' in child) stack.push(child);
    }
  }
  return elements;
}

/** The text that stands in an element itself, and not in its children. */
export function textIn({ childNodes }: BodyElement): string {
  return childNodes.reduce((text, node) => ('value' in node ? text + node.value : text), '');
}
