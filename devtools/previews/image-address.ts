import { DOCUMENT, LocationStrategy } from '@angular/common';
import { inject, InjectionToken, isDevMode } from '@angular/core';
import { localUrl, parseUrl } from './address';

/** Tells where to load an image from, given the app's public root. */
type ImageAddress = (url: string, root: string | undefined) => string;

/** While developing, what is on the origin of the public root is not deployed yet. */
export const IMAGE_ADDRESS = new InjectionToken<ImageAddress>('IMAGE_ADDRESS', {
  factory: () => {
    const localRoot = parseUrl(
      inject(LocationStrategy).getBaseHref(),
      inject(DOCUMENT).location?.origin,
    );
    return (url, root) => (root && localRoot && isDevMode() ? localUrl(url, root, localRoot) : url);
  },
});
