const EVENTS = ['click', 'input', 'keydown', 'drop'];
/** Other keys scroll, move the focus or belong to the browser. Typing is an `input`. */
const ACTING_KEYS = ['Enter', 'ArrowLeft', 'ArrowRight'];

/**
 * Calls a listener when the page is used, before the app hears of it. Scrolling is no use, as
 * `@defer (on viewport)` waits for it. Gives the function that stops listening.
 */
export function onPageUse(listener: () => void): () => void {
  const hear = (event: Event): void => {
    if (isUse(event)) listener();
  };
  for (const type of EVENTS) window.addEventListener(type, hear, true);
  return () => EVENTS.forEach((type) => window.removeEventListener(type, hear, true));
}

function isUse(event: Event): boolean {
  if (event.target instanceof Element && event.target.closest('ngx-seo-devtools')) return false;
  return event.type !== 'keydown' || ACTING_KEYS.includes((event as KeyboardEvent).key);
}
