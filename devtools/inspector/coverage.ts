import { computed, inject, Injectable } from '@angular/core';
import { ContentCheck, type ContentResult } from './content/content-check';
import { HeadImages } from './head-images';
import { StatusCheck } from './status-check';

/** Why the page's text was not compared with the server's HTML. */
const REASONS: Record<ContentResult['type'], string | undefined> = {
  'not-rendered': 'no server rendered the page that was loaded',
  navigated: 'the browser rendered this page after a navigation. Reload it to check',
  noindex: 'this page is noindex',
  interrupted: 'you used the page while it was loading. Reload it to check',
  edited: 'the app was edited after it loaded. Reload it to check',
  'too-short': 'this page shows too little text to tell',
  loading: undefined,
  sent: undefined,
  missing: undefined,
};

/** Says what the inspector has checked and what it hasn't, so that "no findings" claims no more. */
@Injectable({ providedIn: 'root' })
export class Coverage {
  readonly #images = inject(HeadImages);
  readonly #content = inject(ContentCheck);
  readonly #status = inject(StatusCheck);

  /** The check that is still under way. */
  readonly pending = computed(() => {
    if (this.#images.inState('loading').length)
      return { name: 'images', text: 'Checking that the images load…' };
    return this.#content.result().type === 'loading'
      ? { name: 'the content', text: "Comparing the text with the server's HTML…" }
      : undefined;
  });

  /** What holds for a page with no findings. */
  readonly passed = computed(() => {
    const status = this.#status.sent();
    const until = this.#content.hasEnded() ? 'Until you used the page, most' : 'Most';
    return [
      'The head passes every rule, and its social images load.',
      status ? `The server sent status ${status}.` : '',
      this.#content.result().type === 'sent'
        ? `${until} of the text was in the server's HTML.`
        : '',
    ]
      .filter(Boolean)
      .join(' ');
  });

  readonly skipped = computed(() => {
    const reason = REASONS[this.#content.result().type];
    return reason && `Not checked: whether the text is in the server's HTML, as ${reason}.`;
  });
}
