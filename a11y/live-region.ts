import { LiveAnnouncer } from '@angular/cdk/a11y';
import { DOCUMENT } from '@angular/common';
import { inject } from '@angular/core';

/** Puts the CDK's live region in the page, and gives a function that reads a text out through it. */
export function injectAnnounce(): (text: string) => void {
  const announcer = inject(LiveAnnouncer);
  hideLiveRegion();
  return (text) => void announcer.announce(text);
}

/** The announcer counts on a style sheet that only other parts of the CDK load. */
function hideLiveRegion(): void {
  const region = inject(DOCUMENT).querySelector<HTMLElement>('.cdk-live-announcer-element');
  if (!region) return;
  region.style.cssText =
    'position:absolute;width:1px;height:1px;margin:-1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
}
