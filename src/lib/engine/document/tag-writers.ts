import { DOCUMENT } from '@angular/common';
import { CSP_NONCE, inject, RendererFactory2, type Renderer2 } from '@angular/core';
import { Title } from '@angular/platform-browser';
import {
  attributeChanges,
  elementWriter,
  htmlAttributes,
  isIndexing,
  type ElementWriter,
  type Layer,
} from 'ngx-seo-head/internal';
import type { Front, LinkWriter } from '../../queue/events';
import type { HtmlAttributes } from '../handover/marks';

interface Tools {
  renderer: Renderer2;
  title: Title;
  elements: ElementWriter;
  titles: ElementWriter;
  links?: ElementWriter;
}

/** Hands each tag to its writer: `LinkService`, Angular's `Title`, or a `Renderer2`. */
export class TagWriters {
  /** What `index.html` has for the attributes of `<html>` that are written over. */
  readonly foundHtml: HtmlAttributes;

  readonly #html = inject(DOCUMENT).documentElement;
  readonly #front: Front;
  #madeTools: Tools | undefined;
  #dueTitle: string | undefined;

  constructor(front: Front, foundHtml: HtmlAttributes | undefined) {
    this.#front = front;
    this.foundHtml = Object.assign({}, foundHtml);
  }

  for(key: string): ElementWriter {
    const tools = this.#tools;
    const { linkWriter, injector } = this.#front;
    // A destroyed injector gives `LinkService` no renderer.
    if (linkWriter && isIndexing(key) && !injector.destroyed)
      return (tools.links ??= linksThrough(linkWriter));
    return key === 'title' ? tools.titles : tools.elements;
  }

  /** Writes the title's text and the attributes of `<html>`, once the elements are in place. */
  finish(head: Layer): void {
    if (this.#dueTitle !== undefined) this.#tools.title.setTitle(this.#dueTitle);
    this.#dueTitle = undefined;
    const { lang, dir } = htmlAttributes(head);
    this.#writeHtml('lang', lang);
    this.#writeHtml('dir', dir);
  }

  get hasWritten(): boolean {
    return !!this.#madeTools;
  }

  #writeHtml(name: keyof HtmlAttributes, given: string | undefined): void {
    const found = this.foundHtml;
    if (!given && found[name] === undefined) return;
    const shown = this.#html.getAttribute(name) ?? '';
    found[name] ??= shown;
    const value = given ?? found[name];
    if (!given) found[name] = undefined;
    if (value === shown) return;
    if (value) this.#tools.renderer.setAttribute(this.#html, name, value);
    else this.#tools.renderer.removeAttribute(this.#html, name);
  }

  /** Asked for at the first write, so that the app's start-up keeps its order. */
  get #tools(): Tools {
    if (!this.#madeTools) {
      const { injector } = this.#front;
      const renderer = injector.get(RendererFactory2).createRenderer(null, null);
      const elements = elementWriter(renderer, injector.get(CSP_NONCE, null));
      // `Title` writes to the document's first title, so the text waits until that is ours.
      const patch: ElementWriter['patch'] = (element, from, { type, attrs, content }) => {
        elements.patch(element, from, { type, attrs, content: from.content });
        if (content !== (from.content ?? '')) this.#dueTitle = content;
      };
      const titles = { create: elements.create, insert: elements.insert, patch };
      this.#madeTools = { renderer, elements, titles, title: injector.get(Title) };
    }
    return this.#madeTools;
  }
}

function linksThrough(links: LinkWriter): ElementWriter {
  return {
    create: links.create,
    insert: links.insert,
    patch(element, from, to): void {
      for (const [name, value] of attributeChanges(from, to))
        links.setAttribute(element, name, value);
    },
  };
}
