import { DestroyRef, inject, signal, type Signal } from '@angular/core';
import { storyTags } from './clean-head';

export interface HeadHtml {
  /** The start tag of `<html>`, if the story gave it a language or a direction. */
  root: string | undefined;
  tags: string[];
}

const ROOT_ATTRIBUTES = ['lang', 'dir'];

function read(): HeadHtml {
  const root = document.documentElement;
  const attributes = ROOT_ATTRIBUTES.filter((name) => root.hasAttribute(name)).map(
    (name) => `${name}="${root.getAttribute(name)}"`,
  );
  return {
    root: attributes.length ? `<html ${attributes.join(' ')}>` : undefined,
    tags: storyTags().map((tag) => tag.outerHTML),
  };
}

/** Follows the HTML that a story has put in the real document. Needs an injection context. */
export function headHtml(): Signal<HeadHtml> {
  // The highlighter adds styles to the head, which would clear the marks of the last change.
  const html = signal(read(), { equal: (a, b) => JSON.stringify(a) === JSON.stringify(b) });
  const observer = new MutationObserver(() => html.set(read()));
  observer.observe(document.documentElement, { attributeFilter: ROOT_ATTRIBUTES });
  observer.observe(document.head, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  inject(DestroyRef).onDestroy(() => observer.disconnect());
  return html;
}
