import { DOCUMENT, Location } from '@angular/common';
import { DestroyRef, inject, Injectable, signal, untracked } from '@angular/core';
import { ServerResponse } from './server-response';

/** Tells whether the app still shows the URL that the browser loaded, and which the server answered. */
@Injectable({ providedIn: 'root' })
export class FirstPage {
  readonly #location = inject(DOCUMENT).location;
  readonly #first = addressOf(inject(ServerResponse).url);
  readonly #isShown = signal(true);

  /** It stays false after a return, as the browser then renders the page by itself. */
  readonly isShown = this.#isShown.asReadonly();

  constructor() {
    const check = (): void => {
      if (addressOf(this.#location.href) !== this.#first) untracked(() => this.#isShown.set(false));
    };
    check();
    inject(DestroyRef).onDestroy(inject(Location).onUrlChange(check));
  }
}

/** A URL, less what the router tidies as it starts, and less a fragment that is no route. */
function addressOf(href: string): string {
  const { pathname, hash, searchParams } = new URL(href);
  const path = pathname.replace(/\/(index\.html)?$/, '') + (/^#\/./.test(hash) ? hash : '');
  searchParams.sort();
  // Unlike `decodeURIComponent`, this doesn't throw at a stray percent sign.
  return `${new URLSearchParams(path)}?${searchParams}`;
}
