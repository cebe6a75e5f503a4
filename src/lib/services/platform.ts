import { isPlatformServer } from '@angular/common';
import { inject, PLATFORM_ID } from '@angular/core';

/** Needs an injection context. */
export function isServer(): boolean {
  return isPlatformServer(inject(PLATFORM_ID));
}
