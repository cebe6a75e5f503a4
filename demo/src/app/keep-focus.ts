import { afterEveryRender, Directive, DOCUMENT, inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, Router } from '@angular/router';
import { filter, skip } from 'rxjs';

/** Keeps a keyboard user's place when a page, or the part of it that has the focus, is replaced. */
@Directive({ host: { '(focusin)': 'remember()' } })
export class KeepFocus {
  private readonly document = inject(DOCUMENT);
  /** The element that was focused last, and then its ancestors. */
  private path: HTMLElement[] = [];

  constructor() {
    afterEveryRender(() => this.restore());
    inject(Router)
      .events.pipe(
        filter((event) => event instanceof NavigationEnd),
        skip(1),
        takeUntilDestroyed(),
      )
      .subscribe(() => this.startAtTop());
  }

  protected remember(): void {
    this.path = [];
    for (let element = this.document.activeElement; element; element = element.parentElement)
      this.path.push(element as HTMLElement);
  }

  /** If the focused element is gone, as "Try again" is once pressed, what held it takes over. */
  private restore(): void {
    const { activeElement, body } = this.document;
    if (activeElement === body && this.path[0]?.isConnected === false)
      focus(this.path.find(({ isConnected }) => isConnected));
  }

  /** A new page is scrolled to its top, so only a link in the header can keep the focus. */
  private startAtTop(): void {
    if (this.document.activeElement?.closest('main, footer'))
      focus(this.document.querySelector('main'));
  }
}

/** With a lasting `tabindex`, each click on the element's text would focus it too. */
function focus(element: HTMLElement | null | undefined): void {
  if (!element) return;
  element.tabIndex = -1;
  element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true });
  element.focus({ preventScroll: true });
}
