import { DOCUMENT } from '@angular/common';
import {
  CSP_NONCE,
  inject,
  Injector,
  NgZone,
  RendererFactory2,
  type Renderer2,
} from '@angular/core';
import { Title } from '@angular/platform-browser';
import {
  childElements,
  elementWriter,
  HeadWriter,
  htmlAttributes,
  isAboutPage,
  isIndexing,
  isJsonLd,
  isSet,
  isKeyed,
  join,
  keyOf,
  rankOf,
  readElement,
  Tier,
  type ElementWriter,
  type Layer,
  type Tag,
} from 'ngx-seo-head/internal';
import { findComment, type HtmlAttributes } from '../handover/marks';
import { readHandover } from '../handover/read-handover';
import type { DocumentFacts } from '../handover/write-handover';
import type { Edit } from '../head/edits';
import type { Resolved } from '../head/head-store';
import { SEO_OPTIONS } from '../head/tokens';
import { comparedChanges, observedChanges, onMetaWrite, type HeadChanges } from './head-changes';
import { isServer } from './platform';

declare const ngServerMode: boolean | undefined;

/** The document's head and `<html>`: reads what others did to them, and hands each tag to its writer. */
export class HeadDocument {
  readonly #injector = inject(Injector);
  readonly #document = inject(DOCUMENT);
  readonly element = this.#document.head;
  /** What a server wrote, where the document came from one. */
  readonly server = readHandover(this.element, !!inject(SEO_OPTIONS, { optional: true }));
  /** What `index.html` holds. */
  readonly found: Layer;
  /** What was written last. */
  written: Resolved | undefined;
  /** The writer of the canonical, robots and hreflang: `LinkService`. */
  links: ElementWriter | undefined;

  readonly #writer = new HeadWriter(this.element, (key) => this.#writerFor(key));
  readonly #changes: HeadChanges;
  #tools: { renderer: Renderer2; elements: ElementWriter; title: Title } | undefined;
  readonly #claimed: Element[] = [];
  /** What `index.html` has for the attributes of `<html>` that are written over. */
  readonly #foundHtml: HtmlAttributes = { ...this.server?.html };
  #dueTitle: string | undefined;
  #shown: Layer;
  /** The elements that belong to no one page. */
  #siteWide = childElements(this.element);

  /** @param notify Tells, in a browser, that other code has changed the head. */
  constructor(notify: () => void) {
    const { server, element } = this;
    server?.ours.forEach(({ key, element, tag }) => this.#writer.adopt(key, element, tag));
    const origin = { name: 'index.html', rank: rankOf(Tier.Found) };
    this.#shown = this.found = this.#writer.readFound(origin, server?.replaced, server?.others);
    this.#changes =
      (typeof ngServerMode === 'undefined' || ngServerMode) && isServer()
        ? comparedChanges(element)
        : inject(NgZone).runOutsideAngular(() => observedChanges(element, notify));
  }

  write(resolved: Resolved): void {
    this.#show((this.written = resolved));
  }

  #show({ head, arranged }: Pick<Resolved, 'head' | 'arranged'>): void {
    this.#writer.write((this.#shown = arranged));
    if (this.#dueTitle !== undefined) this.#writeTitle(this.#dueTitle);
    this.#dueTitle = undefined;
    this.#changes.skip();
    const { lang, dir } = htmlAttributes(head);
    this.#writeHtml('lang', lang);
    this.#writeHtml('dir', dir);
  }

  /** Writes the title alone, as Angular's own `TitleStrategy` does, where the rest can wait. */
  writeBareTitle(title: string): void {
    this.#writeTitle(title);
    this.#changes.skip();
  }

  /** Gives what other code has made of each key since the last call. */
  readEdits(): Edit[] {
    const writer = this.#writer;
    const changed = this.#changes.take();
    for (const element of this.#claimed.splice(0)) changed.add(element);
    if (!changed.size) return [];
    const children = childElements(this.element);
    const keyed = [...changed].filter(({ localName }) => isKeyed(localName));
    const keys = new Set(keyed.flatMap((element) => writer.keyOf(element) ?? []));
    // A copy, which no head that the store resolves is the same as.
    if (keys.size) this.written &&= { ...this.written };
    return [...keys].map((key) => {
      // Where other code's tags are showing, it has them all in hand, and not only those it touched.
      const shown = this.#shown.get(key);
      const isAllTheirs = !shown || shown.origin.isOtherCode;
      const tags = children
        .filter((element) => writer.keyOf(element) === key && (isAllTheirs || changed.has(element)))
        .reduce<Tag[]>((earlier, element) => join(key, earlier, [writer.reread(element)]), []);
      if (isAboutPage(key) && this.found.has(key)) {
        if (tags.length || isSet(shown)) writer.reclaim(key);
        else this.found.delete(key);
      }
      return { key, tags, isOnOurs: isSet(shown) };
    });
  }

  /** Also counts as changed what `Meta` is asked to write, where the element says that already. */
  watchMeta(): void {
    onMetaWrite(this.#injector, (element) => this.#claimed.push(element));
  }

  /** Takes all that is in the head now for the site's own. */
  beginPages(): void {
    this.#siteWide = childElements(this.element);
  }

  /** For the handover. */
  facts(): DocumentFacts {
    const ours = [...this.#shown.keys()].flatMap((key) => this.#writer.elementsOf(key));
    const known = new Set([...this.#siteWide, ...ours]);
    const others = childElements(this.element)
      .filter((element) => !known.has(element))
      .map(readElement)
      .filter((tag) => tag.type === 'meta' || isJsonLd(tag) || isAboutPage(keyOf(tag)));
    return { others, html: this.#foundHtml };
  }

  /** Removes what other code added on a server that rendered another page. */
  dropServersOthers(): void {
    for (const element of this.server?.others ?? []) element.remove();
  }

  /** Leaves the head as it was found, so that the next app or test in the document starts clean. */
  restore(): void {
    this.readEdits();
    // With no tools, nothing was written, and a destroyed injector would give none.
    if (this.#tools) {
      this.links = undefined;
      this.#show({ head: this.found, arranged: this.found });
      findComment(this.element)?.remove();
    }
    this.#changes.stop?.();
  }

  #writerFor(key: string): ElementWriter {
    const { elements } = this.#getTools();
    if (key !== 'title') return (isIndexing(key) && this.links) || elements;
    // `Title` writes to the document's first title, so the text waits until that is ours.
    return {
      ...elements,
      patch: (element, from, to): void => {
        elements.patch(element, from, { ...to, content: from.content });
        if (to.content !== (from.content ?? '')) this.#dueTitle = to.content;
      },
    };
  }

  #writeTitle(title: string): void {
    this.#getTools().title.setTitle(title);
  }

  #writeHtml(name: keyof HtmlAttributes, given: string | undefined): void {
    const found = this.#foundHtml;
    if (!given && found[name] === undefined) return;
    const html = this.#document.documentElement;
    const shown = html.getAttribute(name) ?? '';
    found[name] ??= shown;
    const value = given ?? found[name];
    if (!given) found[name] = undefined;
    if (value === shown) return;
    const { renderer } = this.#getTools();
    if (value) renderer.setAttribute(html, name, value);
    else renderer.removeAttribute(html, name);
  }

  /** Asked for at the first write, so that the app's start-up keeps its order. */
  #getTools(): { renderer: Renderer2; elements: ElementWriter; title: Title } {
    if (!this.#tools) {
      const injector = this.#injector;
      const renderer = injector.get(RendererFactory2).createRenderer(null, null);
      const elements = elementWriter(renderer, injector.get(CSP_NONCE, null));
      this.#tools = { renderer, elements, title: injector.get(Title) };
    }
    return this.#tools;
  }
}
