import { DOCUMENT } from '@angular/common';
import { inject, Injectable } from '@angular/core';
import { SentText } from './content/sent-text';

/** An app shell is rendered too, but for no one page. */
export const RENDERED_ROOT = '[ng-server-context]:not([ng-server-context=app-shell])';

/** What the server answered for the first page. Inject it before the app renders, which changes the body. */
@Injectable({ providedIn: 'root' })
export class ServerResponse {
  readonly #document = inject(DOCUMENT);

  readonly url = this.#document.location.href;
  /** None where the browser doesn't tell. */
  readonly status = sentStatus(this.#document);
  /** None if no server rendered the page, as with a snapshot. */
  readonly text = this.#document.querySelector(RENDERED_ROOT)
    ? new SentText(this.#document.body)
    : undefined;
}

function sentStatus({ defaultView }: Document): number | undefined {
  const [entry] = defaultView?.performance.getEntriesByType?.('navigation') ?? [];
  return (entry as PerformanceNavigationTiming | undefined)?.responseStatus || undefined;
}
