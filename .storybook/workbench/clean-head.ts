import {
  ApplicationRef,
  inject,
  provideEnvironmentInitializer,
  type EnvironmentProviders,
} from '@angular/core';

const TAGS = 'title, meta, link:not([rel=stylesheet]), script[type*=json]';

const foundTags = new Set(
  [...document.head.querySelectorAll(`:is(${TAGS}):not(title)`)].map((tag) => tag.outerHTML),
);
const foundLang = document.documentElement.lang;
let app: ApplicationRef | undefined;

/** The elements of the real head, less those that Storybook put there. */
export function storyTags(): Element[] {
  return [...document.head.querySelectorAll(TAGS)].filter((tag) => !foundTags.has(tag.outerHTML));
}

/** Starts a story's app on a document with no title and no language, and notes it for `endStory`. */
export function provideCleanHead(): EnvironmentProviders {
  return provideEnvironmentInitializer(() => {
    // Storybook titles the frame with the story's id, which would stand in for a missing title.
    document.head.querySelector('title')?.remove();
    document.documentElement.removeAttribute('lang');
    app = inject(ApplicationRef);
  });
}

/** Storybook itself lets a story's app run on behind a docs page. */
export function endStory(): void {
  if (app && !app.destroyed) app.destroy();
  document.documentElement.lang = foundLang;
}
