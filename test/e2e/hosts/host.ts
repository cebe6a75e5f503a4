import type { EnvironmentProviders, Provider, Type } from '@angular/core';
import type { Routes } from '@angular/router';
import type { SeoFeature, SeoOptions } from 'ngx-seo-head';

export type Providers = (Provider | EnvironmentProviders | Providers)[];

/** An app that knows nothing of the library, and what its owner would hand to `provideSeo`. */
export interface HostApp {
  providers: Providers;
  root?: Type<unknown>;
  /** The `<base href>` of its `index.html`. */
  base?: string;
  seo?: SeoOptions;
  features?: SeoFeature[];
}

/** Hosts by name. Each gets the component to use for its pages. */
export type Hosts = Record<string, (component: Type<unknown>, hasLibrary: boolean) => HostApp>;

/** The pages that every host with a router has. */
export function shopRoutes(component: Type<unknown>, ...more: Routes): Routes {
  return [
    ...more,
    { path: '', title: 'Home', component },
    { path: 'lamps', title: 'Lamps', component },
    { path: 'cart', title: 'Cart', component },
  ];
}
