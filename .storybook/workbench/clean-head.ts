import {
  ApplicationRef,
  DestroyRef,
  inject,
  provideEnvironmentInitializer,
  type EnvironmentProviders,
} from '@angular/core';

const TAGS = 'title, meta, link:not([rel=stylesheet]), script[type*=json]';

const foundLang = document.documentElement.lang;
const foundTags = new Map(
  [...document.head.querySelectorAll(`:is(${TAGS}):not(title)`)].map((tag) => [
    tag.outerHTML,
    tag.cloneNode(true),
  ]),
);
let app: ApplicationRef | undefined;

/** The elements of the real head, less those that Storybook put there. */
export function storyTags(): Element[] {
  return [...document.head.querySelectorAll(TAGS)].filter((tag) => !foundTags.has(tag.outerHTML));
}

/** Each story is a new app in the same document, and would take leftover tags for `index.html`'s. */
export function provideCleanHead(): EnvironmentProviders {
  return provideEnvironmentInitializer(() => {
    // Storybook titles the frame with the story's id, which would stand in for a missing title.
    document.head.querySelector('title')?.remove();
    app = inject(ApplicationRef);
    inject(DestroyRef).onDestroy(restoreHead);
  });
}

/** Storybook itself lets a story's app run on behind a docs page. */
export function endStory(): void {
  if (app && !app.destroyed) app.destroy();
}

function restoreHead(): void {
  for (const tag of storyTags()) tag.remove();
  const kept = [...document.head.querySelectorAll(TAGS)].map((tag) => tag.outerHTML);
  for (const [html, tag] of foundTags) {
    if (!kept.includes(html)) document.head.append(tag.cloneNode(true));
  }
  document.documentElement.lang = foundLang;
}
