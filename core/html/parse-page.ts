import { isJsonLd, type ResolvedTag } from 'ngx-seo-head/internal';
import { parse, type DefaultTreeAdapterTypes } from 'parse5';

type Element = DefaultTreeAdapterTypes.Element;

export interface ParsedPage {
  /** The head's elements, and the JSON-LD of the body. */
  tags: ResolvedTag[];
  /** The `href` of each link in the body. */
  links: string[];
  body: Element | undefined;
}

/** Reads HTML as a browser would, so a tag that a stray element pushed out of the head is lost. */
export function parsePage(html: string): ParsedPage {
  const [root] = childrenOf(parse(html.replace(/^\ufeff/, '')));
  const [head, body] = childrenOf(root);
  const page: ParsedPage = { tags: childrenOf(head).map(toTag), links: [], body };
  // A stack, as a page can nest deeper than a function can recurse.
  for (const stack = body ? [body] : []; stack.length;) {
    const element = stack.pop()!;
    const { tagName, attrs, childNodes } = element;
    if (tagName === 'a' || tagName === 'area') {
      const href = attrs.find(({ name }) => name === 'href');
      if (href) page.links.push(href.value);
    } else if (tagName === 'script') {
      page.tags.push(...[toTag(element)].filter(isJsonLd));
    }
    for (let index = childNodes.length - 1; index >= 0; index--) {
      const child = childNodes[index];
      if ('tagName' in child) stack.push(child);
    }
  }
  return page;
}

function childrenOf({ childNodes }: DefaultTreeAdapterTypes.ParentNode): Element[] {
  return childNodes.filter((child) => 'tagName' in child);
}

function toTag({ tagName: type, attrs, childNodes }: Element): ResolvedTag {
  const tag = {
    type,
    attrs: Object.fromEntries(attrs.map(({ name, value }) => [name, value])),
    source: 'the page',
  };
  if (/^(meta|link|base)$/.test(type)) return tag;
  return {
    ...tag,
    content: childNodes.map((node) => ('value' in node ? node.value : '')).join(''),
  };
}
