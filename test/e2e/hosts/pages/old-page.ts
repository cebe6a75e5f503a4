import { Component, DestroyRef, inject } from '@angular/core';
import { Meta } from '@angular/platform-browser';

/** Written before the app had the library, and cleans up after itself. */
@Component({ selector: 'app-old-page', template: `<h1>old</h1>` })
export class OldPage {
  constructor() {
    const meta = inject(Meta);
    meta.updateTag({ name: 'robots', content: 'noindex' });
    inject(DestroyRef).onDestroy(() => meta.removeTag('name="robots"'));
  }
}
