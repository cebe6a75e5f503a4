import { Component, DestroyRef, inject } from '@angular/core';
import { Meta } from '@angular/platform-browser';

/** Written before the app had the library. */
@Component({ selector: 'app-old-page', template: '<h1>Old</h1>' })
export class OldPage {
  constructor() {
    const meta = inject(Meta);
    meta.addTag({ name: 'robots', content: 'noindex' });
    inject(DestroyRef).onDestroy(() => meta.removeTag('name=robots'));
  }
}
