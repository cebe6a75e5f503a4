/** `true` writes an empty attribute; `false`, `null` and `undefined` write none. */
export type HeadAttributes = Readonly<
  Record<string, string | number | boolean | URL | Date | null | undefined>
>;

/** An element for the `headTags` field. */
export interface HeadTag {
  /** `meta`, `link`, `title` or a JSON `script`; with `trustTag` also `style`, `noscript`, `base`. */
  type: string;
  /** Tags with the same id replace each other, whatever their attributes. */
  tagId?: string;
  /**
   * The element's attributes. `true` writes an empty one; `false`, `null` and `undefined`, none.
   */
  attrs?: HeadAttributes;
  /** The text inside the element. */
  content?: string;
}

/** An element that has been checked and is ready to write. */
export interface Tag {
  /** The element's name, such as `meta`. */
  readonly type: string;
  /** The element's attributes. */
  readonly attrs: Readonly<Record<string, string>>;
  /** The text inside the element. */
  readonly content?: string;
}

/** An element of the final head, after all sources are merged. */
export interface ResolvedTag extends Tag {
  /** Names the source that set it, such as `defaults` or `route /blog/:slug`. */
  readonly source: string;
}

/** Open Graph is written with `property`, all else with `name`. */
export function metaTag(name: string, content: string): Tag {
  const attrs: Tag['attrs'] = /^(og|article):/.test(name)
    ? { property: name, content }
    : { name, content };
  return { type: 'meta', attrs };
}

export function metaName({ attrs }: Tag): string {
  return (attrs['name'] || attrs['property'] || '').toLowerCase();
}

export function isJsonScript({ type, attrs }: Tag): boolean {
  return type === 'script' && /^application\/(\w+\+)?json$/i.test(attrs['type']);
}
