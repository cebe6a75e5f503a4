import { InjectionToken, type Injector } from '@angular/core';
import type { UrlTree } from '@angular/router';
import type { RuleId } from 'ngx-seo-head/audit';
import type { SeoFields, SiteOptions } from 'ngx-seo-head/internal';
import type { OptionsReader, SeoPlugin } from '../engine/state/plugin';

/** The options of `provideSeo`. */
export interface SeoOptions extends SiteOptions {
  /**
   * The hosts on which every page gets `noindex`, such as `['staging.shop.example']`.
   * `*.preview.example` stands for all its subdomains. The host of `siteUrl` is never hidden.
   */
  noindexHosts?: readonly string[] | undefined;
  /**
   * The fields to use where a page sets none. A function runs in an injection context, and runs
   * again when a signal that it reads changes.
   */
  defaults?: SeoFields | (() => SeoFields | null | undefined) | undefined;
  /**
   * Development builds log warnings about mistakes in the head. `false` turns them all off, and
   * `ignore` turns off the listed rules.
   */
  warnings?:
    | false
    | {
        ignore: readonly (
          | RuleId
          | 'server-mismatch'
          | 'call-unowned'
          | 'patch-repeated'
          | 'slugs-mismatch'
          | 'translation-erased'
        )[];
      }
    | undefined;
}

/** The path config: fields by URL path. A path may have `:param` segments and end with `**`. */
export type SeoMetaConfig = Record<string, SeoFields>;

/** The injection token for the path config. Use `provideSeoMeta`, or provide it directly. */
export const SEO_META_CONFIG = new InjectionToken<SeoMetaConfig>('SEO_META_CONFIG');

export const SEO_OPTIONS = new InjectionToken<SeoOptions | (() => SeoOptions)>('SEO_OPTIONS');

/** Makes the engine's part of a feature, from the argument of its `with…` function. */
export type PluginFactory<T> = (options: T, injector: Injector, reader: OptionsReader) => SeoPlugin;

/** A feature that the app has asked for. In the lazy build, `load` gives a promise. */
export interface FeatureRequest<T = unknown> {
  load(): PluginFactory<T> | Promise<PluginFactory<T>>;
  options: T;
}

export const SEO_FEATURES = new InjectionToken<FeatureRequest[]>('SEO_FEATURES');

/** The arguments of `withLocales`. */
export interface LocalesOptions {
  roots: Readonly<Record<string, string | URL>>;
  paths: unknown;
}

/** Marks a navigation, as its `info`, as one that `permanentRedirect` began. */
export class PermanentRedirectInfo {
  constructor(readonly target: UrlTree) {}
}
