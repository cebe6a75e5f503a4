import type { SeoFields } from '../model/fields';
import { refuseTo, type Layer } from '../model/layer';
import { files } from '../model/media';
import { rankOf, Tier } from '../model/rank';
import { metaName, type HeadAttributes, type Tag } from '../model/tag';
import { join, readLayer } from '../read/read-layer';
import { trustTag } from '../read/trust';
import { fail, record, verbatim } from '../read/values';
import { arrange } from '../resolve/arrange';
import { put } from '../resolve/merge';
import { elementWriter, type DomWrites } from '../write/element-writer';
import { HeadWriter } from '../write/head-writer';
import { childElements } from '../write/read-element';

/** The `<meta>` or the `<link>` elements of a live head. */
export interface HeadElements {
  /** Writes a tag, replacing those with the same key, such as the same `name` or `property`. */
  set(attrs: HeadAttributes): void;
  /** Adds tags. A tag that may appear only once replaces the existing one. */
  push(list: readonly HeadAttributes[]): void;
  /** Removes the tags that have all of these attributes. */
  remove(attrs: HeadAttributes): void;
}

/**
 * A document's head, from `createHead`. An invalid value throws after the valid ones are written.
 */
export interface Head {
  /** The document's title. Setting blank text restores the original. */
  title: string;
  /** The `href` of the `<base>` element, or `''`. */
  base: string;
  /** Sets, adds and removes `<meta>` elements. */
  readonly meta: HeadElements;
  /** Sets, adds and removes `<link>` elements. */
  readonly link: HeadElements;
  /** Restores the head to its state before the first change. */
  reset(): void;
}

/** Manages a document's head without Angular. Uses the global `document` by default. */
export function createHead(document: Document = globalThis.document): Head {
  if (!document?.head) fail('ngx-seo-head: createHead needs a document with a head');
  const origin = { name: 'createHead', rank: rankOf(Tier.Defaults) };
  // Read at the first change, as a script in the head runs before the rest of it is parsed.
  let live: { writer: HeadWriter; found: Layer; head: Layer } | undefined;

  const write = (layer: Layer): void => {
    // Other code may have changed any element since the last write.
    for (const element of childElements(document.head)) live?.writer.reread(element);
    live?.writer.write(layer);
  };

  const change = (
    fields: SeoFields,
    apply: (head: Layer, given: Layer, found: Layer) => void,
  ): void => {
    if (!live) {
      const elements = elementWriter(nativeWrites(document));
      const writer = new HeadWriter(document.head, () => elements);
      const found = writer.readFound({ name: 'document', rank: rankOf(Tier.Found) });
      live = { writer, found, head: new Map(found) };
    }
    const errors: Error[] = [];
    const refuse = refuseTo((error) => errors.push(error));
    apply(live.head, readLayer(fields, origin, {}, refuse), live.found);
    write(arrange(live.head, refuse));
    if (errors.length) throw errors[0];
  };

  /** A blank value sets nothing, so the original tag is restored. */
  const assign = (key: string, fields: SeoFields): void =>
    change(fields, (head, given, found) => {
      const group = given.get(key) ?? found.get(key);
      if (group) head.set(key, group);
      else head.delete(key);
    });

  const elements = (type: 'meta' | 'link'): HeadElements => ({
    set: (attrs) =>
      change({ [type]: [attrs] }, (head, given) =>
        given.forEach((group, key) => put(head, key, group)),
      ),
    push: (list) =>
      change({ [type]: list }, (head, given) =>
        given.forEach((group, key) => {
          head.set(key, {
            ...group,
            tags: join(key, [...(head.get(key)?.tags ?? [])], group.tags),
          });
        }),
      ),
    remove: (attrs) =>
      change({}, (head) =>
        head.forEach(({ tags }, key) => {
          const stays = (tag: Tag): boolean => tag.type !== type || !hasAll(tag, attrs);
          const kept = files(tags).flatMap((run) => (stays(run[0]) ? run.filter(stays) : []));
          if (kept.length < tags.length) head.set(key, { tags: kept, origin });
        }),
      ),
  });

  return {
    get title(): string {
      return document.title;
    },
    set title(title: string) {
      assign('title', { title });
    },
    get base(): string {
      return document.head.querySelector('base')?.getAttribute('href') ?? '';
    },
    set base(href: string) {
      assign('base', { headTags: [href ? trustTag({ type: 'base', attrs: { href } }) : null] });
    },
    meta: elements('meta'),
    link: elements('link'),
    reset(): void {
      if (live) write(live.found);
      live = undefined;
    },
  };
}

function hasAll(tag: Tag, attrs: HeadAttributes): boolean {
  const wanted = Object.entries(record(attrs));
  return (
    wanted.length > 0 &&
    wanted.every(([name, value]) =>
      /^(name|property)$/.test(name)
        ? metaName(tag) === verbatim(value).toLowerCase()
        : tag.attrs[name.toLowerCase()] === verbatim(value),
    )
  );
}

function nativeWrites(document: Document): DomWrites {
  return {
    createElement: (name) => document.createElement(name),
    insertBefore: (parent, child, before) => parent.insertBefore(child, before),
    setAttribute: (element, name, value) => element.setAttribute(name, value),
    removeAttribute: (element, name) => element.removeAttribute(name),
    setProperty: (element, name, value) => Reflect.set(element, name, value),
  };
}
