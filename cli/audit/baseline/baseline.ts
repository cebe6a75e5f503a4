import { statSync } from 'node:fs';
import type { ReadOptions } from '../../read/options';
import type { Terminal } from '../../terminal';
import type { SiteContent } from '../content/site-content';
import type { PageSummary } from '../page-summary';
import { compareReleases, type Comparison } from './compare';
import { Destinations } from './destination';
import { GoneList } from './gone';
import { readListedRelease } from './listed-release';
import { readOldRelease } from './old-release';
import { tracePages } from './trace';

export interface BaselineOptions {
  target: string;
  goneFile: string | undefined;
  /** Those of the audited site. */
  options: ReadOptions;
}

export interface Baseline {
  /** Its folder, file or URL, with no password and no query. */
  name: string;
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
  const isUrl = target.includes('://');
  const stats = isUrl ? undefined : statSync(target, { throwIfNoEntry: false });
  const old =
    stats && !stats.isDirectory()
      ? readListedRelease(target, options)
      : await readOldRelease(target, options, gone, terminal);
  return {
    name: isUrl ? withoutSecrets(new URL(target)) : target,
    paths: old.pages.flatMap(({ path, blind }) => (blind?.cause === 'unreached' ? [] : path)),
    compare(content, pages) {
      const destinations = new Destinations(content.site, pages, options);
      const { has = () => false, notes = [] } = gone?.finish(old, content.site) ?? {};
      const traces = tracePages(old, content, destinations, has);
      const comparison = compareReleases(old, traces, content, destinations);
      return { ...comparison, notChecked: [...comparison.notChecked, ...notes] };
    },
  };
}

function withoutSecrets({ origin, pathname }: URL): string {
  return origin + pathname;
}
