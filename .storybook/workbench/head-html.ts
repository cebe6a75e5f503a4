import { DestroyRef, inject, signal, type Signal } from '@angular/core';
import { storyTags } from './clean-head';

/** Follows the HTML of each element in the document's real head. Needs an injection context. */
export function headHtml(): Signal<string[]> {
  const read = (): string[] => storyTags().map((tag) => tag.outerHTML);
  const html = signal(read());
  const observer = new MutationObserver(() => html.set(read()));
  observer.observe(document.head, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  inject(DestroyRef).onDestroy(() => observer.disconnect());
  return html;
}
