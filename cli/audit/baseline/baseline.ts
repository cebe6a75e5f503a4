import type { ReadOptions } from '../../read/options';
import type { Terminal } from '../../terminal';
import type { SiteContent } from '../content/site-content';
import type { PageSummary } from '../page-summary';
import { compareReleases, type Comparison } from './compare';
import { Destinations } from './destination';
import { GoneList } from './gone';
import { readOldRelease } from './old-release';

export type { Comparison };

export interface BaselineOptions {
  target: string;
  goneFile: string | undefined;
  /** Those of the audited site. */
  options: ReadOptions;
}

export interface Baseline {
  /** The public paths that the audited site is asked for. */
  paths: string[];
  compare(content: SiteContent, pages: Map<string, PageSummary>): Comparison;
}

/** Reads the release to compare with. That comes first, as it tells what to ask the site for. */
export async function readBaseline(
  { target, goneFile, options }: BaselineOptions,
  terminal: Terminal,
): Promise<Baseline> {
  const gone = goneFile ? new GoneList(goneFile) : undefined;
  const old = await readOldRelease(target, options, gone, terminal);
  return {
    paths: old.pages.map(({ path }) => path),
    compare: (content, pages) =>
      compareReleases(old, content, new Destinations(content.site, pages, options)),
  };
}
