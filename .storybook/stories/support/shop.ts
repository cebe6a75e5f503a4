import { PlatformLocation } from '@angular/common';
import { MOCK_PLATFORM_LOCATION_CONFIG, MockPlatformLocation } from '@angular/common/testing';
import type { ApplicationConfig } from '@angular/core';
import { applicationConfig, type Args, type Decorator } from '@storybook/angular';
import { seoOptions } from '../../recipes/shared/seo.options';
import { linkedPage } from '../../workbench/playground-address';

export { LAMPS } from '../../recipes/shared/lamps';

export const SHOP = seoOptions;
export const SITE = seoOptions.siteUrl;

/**
 * Starts a story's app at a path, or at the page that a link names. Its address is kept in memory,
 * as the real one is Storybook's.
 */
export function appAt(path: string, ...providers: ApplicationConfig['providers']): Decorator<Args> {
  return applicationConfig({
    providers: [
      { provide: PlatformLocation, useClass: MockPlatformLocation },
      {
        provide: MOCK_PLATFORM_LOCATION_CONFIG,
        useFactory: () => ({
          startUrl: location.origin + (linkedPage() ?? path),
          appBaseHref: '/',
        }),
      },
      ...providers,
    ],
  });
}
