import { InjectionToken } from '@angular/core';
import type { RuleId } from 'ngx-seo-head/audit';
import type { Layer, Refuse, SeoFields, Site, SiteOptions } from 'ngx-seo-head/internal';
import type { Page } from './page';

/** The settings of `provideSeo`. */
export interface SeoOptions extends SiteOptions {
  /** What every page starts from. A function runs in an injection context and follows signals. */
  defaults?: SeoFields | (() => SeoFields | null | undefined) | undefined;
  /** Development builds warn of mistakes in the head. `false` silences all rules, `ignore` some. */
  warnings?:
    false | { ignore: readonly (RuleId | 'server-mismatch' | 'call-unowned')[] } | undefined;
}

/** Fields by path. A key may hold `:param` segments and a closing `**`. */
export type SeoMetaConfig = Record<string, SeoFields>;

/** The path config. `provideSeoMeta` sets it; providing it directly works too. */
export const SEO_META_CONFIG = new InjectionToken<SeoMetaConfig>('SEO_META_CONFIG');

export const SEO_OPTIONS = new InjectionToken<() => SeoOptions>('SEO_OPTIONS');

/** Turns the fields of the app's configuration, whose texts may be keys, into what people read. */
export type Translate = (fields: unknown, source: string, refuse: Refuse) => unknown;

export const SEO_TRANSLATE = new InjectionToken<Translate>('SEO_TRANSLATE');

/** What an optional feature sees of the head in the making. */
export interface HeadDraft {
  head: Layer;
  layers: readonly Layer[];
  page: Page;
  /** A step may put other settings in its place, for the steps that follow. */
  site: Site;
  refuse: Refuse;
}

/** An optional feature's steps in the pipeline. */
export interface SeoPlugin {
  /** The source and the field that the error names when a step throws. */
  name: string;
  field: string;
  /** A key that `derived` sets from all the rest. It is held during hydration too. */
  lateKey?: string;
  /** Runs first, so that the settings that it changes hold for every feature. */
  prepared?(draft: HeadDraft): void;
  /** Runs once the sources are merged. What it adds is held during hydration, like a source's tags. */
  merged?(draft: HeadDraft): void;
  /** Runs once the canonical and `noindex` are settled. */
  derived?(draft: HeadDraft): void;
}

export const SEO_PLUGINS = new InjectionToken<SeoPlugin[]>('SEO_PLUGINS');
