import { PlatformLocation } from '@angular/common';
import { MOCK_PLATFORM_LOCATION_CONFIG, MockPlatformLocation } from '@angular/common/testing';
import type { ApplicationConfig, Type } from '@angular/core';
import { applicationConfig, type Args, type Decorator, type StoryObj } from '@storybook/angular';
import type { SeoOptions } from 'ngx-seo-head';

export const SITE = 'https://shop.example';

export const SHOP = {
  siteUrl: SITE,
  defaults: {
    title: 'Afterglow',
    titleTemplate: '%s | Afterglow',
    description: 'Lamps for the table, the floor and the ceiling, made in small runs.',
    image: '/social/shop.jpg',
    ogSiteName: 'Afterglow',
  },
} satisfies SeoOptions;

export const LAMPS = {
  heron: {
    title: 'Heron floor lamp',
    description:
      'A slim brass arc on a marble foot. It stands behind the sofa and brings the light to the page you are reading.',
    image: '/social/heron.jpg',
    imageAlt: 'An arched brass floor lamp against a deep green wall',
  },
  dune: {
    title: 'Dune table lamp',
    description: 'A dome of cream stoneware that turns its light down onto the table.',
    image: '/social/dune.jpg',
    imageAlt: 'A cream mushroom-shaped lamp glowing against a terracotta wall',
  },
};

/** Starts a story's app at a path. Its address is kept in memory, as the real one is Storybook's. */
export function appAt(path: string, ...providers: ApplicationConfig['providers']): Decorator<Args> {
  return applicationConfig({
    providers: [
      { provide: PlatformLocation, useClass: MockPlatformLocation },
      {
        provide: MOCK_PLATFORM_LOCATION_CONFIG,
        useValue: { startUrl: location.origin + path, appBaseHref: '/' },
      },
      ...providers,
    ],
  });
}

/** Renders a component whose selector is `story-page`. */
export function showPage(page: Type<unknown>): StoryObj['render'] {
  return () => ({ template: '<story-page />', moduleMetadata: { imports: [page] } });
}
