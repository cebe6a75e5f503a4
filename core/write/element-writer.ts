import type { Tag } from '../model/tag';
import { attributeChanges } from './diff';

declare const ngServerMode: boolean | undefined;

/** The writes that a head needs. Angular's `Renderer2` has this shape. */
export interface DomWrites {
  createElement(name: string): Element;
  insertBefore(parent: Element, child: Element, before: Node | null): void;
  setAttribute(element: Element, name: string, value: string): void;
  removeAttribute(element: Element, name: string): void;
  setProperty(element: Element, name: string, value: unknown): void;
}

/** Does to single elements what `HeadWriter` has found to be needed. */
export interface ElementWriter {
  create(type: string): Element;
  /** Writes what differs between the tag that an element shows and the tag that it should. */
  patch(element: Element, from: Tag, to: Tag): void;
  insert(head: Element, element: Element, before: Node | null): void;
}

/** A writer for any kind of element. Scripts and styles get the nonce. */
export function elementWriter(dom: DomWrites, nonce?: string | null): ElementWriter {
  return {
    create(type): Element {
      const element = dom.createElement(type);
      if (nonce && /^(script|style)$/.test(type)) dom.setAttribute(element, 'nonce', nonce);
      return element;
    },
    patch: (element, from, to) => patchElement(dom, element, from, to),
    insert: (head, element, before) => dom.insertBefore(head, element, before),
  };
}

interface ScriptPolicy {
  createScript(text: string): unknown;
  createScriptURL(url: string): unknown;
}

declare const trustedTypes: { createPolicy(name: string, rules: ScriptPolicy): ScriptPolicy };

const AS_GIVEN: ScriptPolicy = { createScript: (text) => text, createScriptURL: (url) => url };

/** A window may create a policy only once, so all apps and all copies of this file in it share one. */
const POLICY = /* @__PURE__ */ Symbol.for('ngx-seo-head policy');

/** Only escaped JSON and tags marked by `trustTag` get this far, so the policy adds no check. */
function scriptPolicy(): ScriptPolicy {
  if (typeof trustedTypes === 'undefined') return AS_GIVEN;
  const shared = globalThis as { [POLICY]?: ScriptPolicy };
  try {
    return (shared[POLICY] ??= trustedTypes.createPolicy('ngx-seo-head', AS_GIVEN));
  } catch {
    return (shared[POLICY] = AS_GIVEN);
  }
}

function patchElement(dom: DomWrites, element: Element, from: Tag, to: Tag): void {
  const isScript = to.type === 'script';
  for (const [name, value] of attributeChanges(from, to)) {
    if (value === undefined) dom.removeAttribute(element, name);
    else if (isScript && name === 'src') {
      dom.setAttribute(element, name, scriptPolicy().createScriptURL(value) as string);
    } else dom.setAttribute(element, name, value);
  }
  const { content = '' } = to;
  if (content === (from.content ?? '')) return;
  if (isScript) {
    dom.setProperty(element, 'textContent', scriptPolicy().createScript(content));
  } else if (isInBrowser(element)) {
    // A browser tells its tab of a title's `text` once, and of its `textContent` twice.
    dom.setProperty(element, to.type === 'title' ? 'text' : 'textContent', content);
  } else if ((typeof ngServerMode === 'undefined' || ngServerMode) && to.type === 'noscript') {
    // The server's DOM would escape the markup as text. In a browser, text is what noscript holds.
    const parsed = dom.createElement('div');
    parsed.innerHTML = content;
    element.textContent = '';
    while (parsed.firstChild) element.appendChild(parsed.firstChild);
  } else {
    dom.setProperty(element, 'textContent', content);
  }
}

/** The server's DOM has no `append`. */
function isInBrowser(element: Element): boolean {
  return !!element.append;
}
