import type { DevWarning, Group, Layer, Refuse, SiteSettings } from 'ngx-seo-head/internal';
import type { Page } from './page';
import type { RefusalLog } from './refusals';

/** Turns the fields of the app's configuration, whose texts may be keys, into what people read. */
export type Translate = (fields: unknown, source: string, refuse: Refuse) => unknown;

/** What a feature needs to check its options, once. `site` is right from the first step on. */
export interface OptionsReader {
  site(): SiteSettings;
  refuse: Refuse;
  /** In development builds only. */
  readonly refusalLog: RefusalLog;
  /** In development builds only. */
  readonly warningLog: { textErased(text: string, warning: DevWarning): void };
}

/** What an optional feature sees of the head in the making. */
export interface HeadDraft {
  head: Layer;
  layers: readonly Layer[];
  /** What other code wrote on this page. It is in no layer where no source sets the same key. */
  pageEdits: ReadonlyMap<string, Group>;
  /** The tags that are kept until their source has loaded or rendered. */
  held: ReadonlyMap<string, Group> | undefined;
  page: Page;
  /** A step may put other settings in its place, for the steps that follow. */
  site: SiteSettings;
  refuse: Refuse;
}

/** An optional feature's steps in the pipeline. */
export interface SeoPlugin {
  /** The source and the field that the error names when a step throws. */
  name: string;
  field: string;
  /** A key that `derived` sets from all the rest. It is held during hydration too. */
  lateKey?: string;
  translate?: Translate;
  /** Runs first, so that the settings that it changes hold for every feature. */
  prepared?(draft: HeadDraft): void;
  /** Runs once the sources are merged. What it adds is held during hydration, like a source's tags. */
  merged?(draft: HeadDraft): void;
  /** Runs once the canonical and `noindex` are settled. */
  derived?(draft: HeadDraft): void;
}
