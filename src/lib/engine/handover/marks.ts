import {
  hash,
  isJsonLd,
  isKeyed,
  JSON_LD,
  JSON_LD_NODES,
  keyOf,
  metaTag,
  valueOfTag,
  type HeadTag,
  type Tag,
} from 'ngx-seo-head/internal';

/** Begins the comment. HTML minifiers keep one that starts with `!`. */
export const PREFIX = '!seo';

/**
 * What the server tells the browser, as JSON in a comment of the head. It points at elements by
 * their marks, and repeats none of their values.
 */
export type Handover = [
  /** The mark of the page's path. */
  page: string,
  /**
   * The marks of each writer's elements, in one string. A writer is a rank or one of `Writer`.
   * Where the elements don't tell their key, it follows the writer after a space.
   */
  marks: Record<string, string>,
  /** The tags of `index.html` that were written over. A mark stands for the tag that it points at. */
  replaced: (HeadTag | PlainTag | string)[],
  /** What `index.html` has for the attributes of `<html>` that were written over. */
  lang?: string | null | undefined,
  dir?: string | null | undefined,
  status?: number | undefined,
  slugs?: object | undefined,
  keepQuery?: string[],
];

/** Each is `''` where `<html>` has none. */
export type HtmlAttributes = Partial<Record<'lang' | 'dir', string | undefined>>;

/** A title, or a meta with a name and nothing but its content. */
export type PlainTag = [name: string, value: string];

export function fromPlain([name, content]: PlainTag): Tag {
  return name === 'title' ? { type: name, attrs: {}, content } : metaTag(name, content);
}

/** The writers that have no rank of their own. */
export const enum Writer {
  SiteEdit = 's',
  PageEdit = 'p',
  /** Other code added the element, and no source controls it. */
  Other = 'o',
}

export const MARK_LENGTH = 5;
/** The beginning of a mark tells which tag it is, and the rest whether it has been changed. */
export const NAME_LENGTH = 3;

/** @param key Its `keyOf`, if that is at hand. */
export function markOf(tag: Tag, key?: string): string {
  const { type, attrs } = tag;
  const name = isKeyed(type) ? (key ?? keyOf(tag)) : [type, attrs['type'], attrs['src']].join();
  // A browser reads as text what the server holds as markup.
  const value = type === 'noscript' ? '' : valueOfTag(tag);
  return hash(name).slice(-NAME_LENGTH) + hash(value).slice(NAME_LENGTH - MARK_LENGTH);
}

export function pageMark(shownPath: string): string {
  return hash(shownPath).slice(-MARK_LENGTH);
}

/** The key that a tag has unless the handover names another. */
export function usualKey(tag: Tag, writer: string): string {
  if (!isJsonLd(tag)) return keyOf(tag);
  const [, id] = /"@id":"([^"]*)"/.exec(tag.content ?? '') ?? [];
  return id ? `${JSON_LD}id:${id}` : JSON_LD_NODES + writer;
}

export function findComment(head: Element): Comment | undefined {
  for (let node = head.lastChild; node; node = node.previousSibling) {
    if (node.nodeType === node.COMMENT_NODE && node.nodeValue?.startsWith(PREFIX))
      return node as Comment;
  }
  return undefined;
}
