import {
  isAlternate,
  isCanonical,
  isJsonLd,
  metaNames,
  type ResolvedTag,
} from 'ngx-seo-head/internal';
import { html, type DefaultTreeAdapterTypes } from 'parse5';
import { BoundedParser } from './bounded-parser';

type Element = DefaultTreeAdapterTypes.Element;

/** An element that belongs in no head has ended Google's reading of one. */
export interface HeadCut {
  /** Such as `<img> in <noscript>`. Where the parser has moved it to the body, the first element there. */
  by: string;
  /** The tags after it that count only in a head. */
  lost: ResolvedTag[];
}

export interface ParsedPage {
  /** The head's elements, and what counts in the body too: JSON-LD and robots rules. */
  tags: ResolvedTag[];
  /** The `href` of each link in the body. */
  links: string[];
  body: Element | undefined;
  lang: string | undefined;
  cut: HeadCut | undefined;
}

/** Reads HTML as a browser would, so a tag that a stray element pushed out of the head is lost. */
export function parsePage(text: string): ParsedPage {
  const parser = new BoundedParser();
  const [root] = childrenOf(parser.document(text.replace(/^\ufeff/, '')));
  const [head, body] = childrenOf(root);
  const tags = childrenOf(head).map(toTag);
  const page: ParsedPage = {
    tags,
    links: [],
    body,
    lang: root.attrs.find(({ name }) => name === 'lang')?.value,
    cut: undefined,
  };
  const strays: ResolvedTag[] = [];
  let hasEnded = false;

  for (const [index, { type, content = '' }] of [...tags].entries()) {
    if (type !== 'noscript') continue;
    // A crawler reads what a browser with scripts takes for text.
    const inside = childrenOf(parser.fragment(content)).map(toTag);
    const stray = inside.find((tag) => !/^(link|meta|style)$/.test(tag.type));
    if (stray && !hasEnded) {
      hasEnded = true;
      const lost = tags.slice(index).filter(countsOnlyInHead);
      if (lost.length) page.cut = { by: `<${stray.type}> in <noscript>`, lost };
    }
    for (const tag of inside) if (isRobots(tag)) tags.push(tag);
  }

  // A stack, as a page can nest deeper than a function can recurse.
  for (const stack = body ? [body] : []; stack.length;) {
    const element = stack.pop()!;
    const { tagName, attrs, childNodes, namespaceURI } = element;
    if (tagName === 'a' || tagName === 'area') {
      const href = attrs.find(({ name }) => name === 'href');
      if (href) page.links.push(href.value);
    } else if (/^(script|meta|link|title)$/.test(tagName) && namespaceURI === html.NS.HTML) {
      const tag = { ...toTag(element), source: 'the body' };
      if (isJsonLd(tag)) tags.push({ ...tag, source: 'the page' });
      else if (isRobots(tag)) tags.push(tag);
      else if (countsOnlyInHead(tag)) strays.push(tag);
    }
    for (let index = childNodes.length - 1; index >= 0; index--) {
      const child = childNodes[index];
      if ('tagName' in child) stack.push(child);
    }
  }
  if (strays.length) {
    const first = body.childNodes.find(
      (node) => 'tagName' in node || ('value' in node && node.value.trim()),
    );
    page.cut ??= { by: first && 'tagName' in first ? `<${first.tagName}>` : 'text', lost: strays };
  }
  return page;
}

function isRobots(tag: ResolvedTag): boolean {
  return metaNames(tag).some((name) => name === 'robots' || name === 'googlebot');
}

function countsOnlyInHead(tag: ResolvedTag): boolean {
  return (
    tag.type === 'title' ||
    isCanonical(tag) ||
    isAlternate(tag) ||
    metaNames(tag).includes('description')
  );
}

export function childrenOf({ childNodes }: DefaultTreeAdapterTypes.ParentNode): Element[] {
  return childNodes.filter((child) => 'tagName' in child);
}

export function toTag({ tagName: type, attrs, childNodes }: Element): ResolvedTag {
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
