import { Directive, ElementRef, inject } from '@angular/core';

/**
 * For an element that code or a click may focus, but that Tab skips. It is in the tab order while it
 * has the focus: in a shadow root, Chromium's Tab can wrap around from a `tabindex` of -1.
 */
@Directive({
  selector: '[ngxSeoFocusTarget]',
  host: {
    tabindex: '-1',
    '(focus)': 'element.tabIndex = 0',
    '(blur)': 'element.tabIndex = -1',
  },
})
export class FocusTarget {
  protected readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
}
