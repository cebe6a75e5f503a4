import type { Provider } from '@angular/core';
import { parseUrl } from '../../../devtools/previews/address';
import { IMAGE_ADDRESS } from '../../../devtools/previews/image-address';
import { SITE } from './shop';

/**
 * The stories' shop is on no real host, so its images come from the playground's folder, which may
 * be under a sub-path. An image of any other site, such as the visitor's own, comes from there.
 */
export function provideShopImages(): Provider {
  const addressOf = (url: string): string => {
    const image = parseUrl(url, SITE);
    return image?.origin === SITE
      ? new URL(`.${image.pathname}${image.search}`, location.href).href
      : url;
  };
  return { provide: IMAGE_ADDRESS, useValue: addressOf };
}
