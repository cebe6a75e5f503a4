import { DestroyRef, Directive, ElementRef, inject } from '@angular/core';
import { linkToPage } from './playground-address';
import { STORY_NOTES } from './story-notes';

/**
 * Lets a story's links be opened in a new tab, where this host has no such path. A plain click
 * still goes to the story's router, as `routerLink` does not read the `href`.
 */
@Directive({ selector: '[storyPageLinks]' })
export class PageLinks {
  constructor() {
    const page = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const { id } = inject(STORY_NOTES);
    const observer = new MutationObserver(() => {
      for (const link of page.querySelectorAll<HTMLAnchorElement>('a[href^="/"]'))
        link.href = linkToPage(id, link.getAttribute('href') ?? '/');
    });
    observer.observe(page, { subtree: true, childList: true, attributeFilter: ['href'] });
    inject(DestroyRef).onDestroy(() => observer.disconnect());
  }
}
