import type { Tag } from '../model/tag';
import { attributeChanges } from './diff';

/** The writes that a head needs. Angular's `Renderer2` has this shape. */
export interface DomWrites {
  createElement(name: string): Element;
  insertBefore(parent: Element, child: Element, before: Node | null): void;
  setAttribute(element: Element, name: string, value: string): void;
  removeAttribute(element: Element, name: string): void;
  setProperty(element: Element, name: string, value: unknown): void;
}

interface ScriptPolicy {
  createScript(text: string): unknown;
  createScriptURL(url: string): unknown;
}

declare const trustedTypes: { createPolicy(name: string, rules: ScriptPolicy): ScriptPolicy };

const AS_GIVEN: ScriptPolicy = { createScript: (text) => text, createScriptURL: (url) => url };

/** A window may create a policy only once, so all apps in it share this one. */
let policy: ScriptPolicy | undefined;

/** Only escaped JSON and tags marked by `trustTag` get this far, so the policy adds no check. */
function scriptPolicy(): ScriptPolicy {
  try {
    policy ??= trustedTypes.createPolicy('ngx-seo-head', AS_GIVEN);
  } catch {
    policy = AS_GIVEN;
  }
  return policy;
}

/** Writes what differs between the tag that an element shows and the tag that it should. */
export function patchElement(dom: DomWrites, element: Element, from: Tag, to: Tag): void {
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
  } else if (to.type === 'noscript') {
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
