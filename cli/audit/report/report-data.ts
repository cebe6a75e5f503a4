// What the command line hands to the report's script. Both sides import this file.
import type { Severity } from 'ngx-seo-head/audit';
import type { PageSummary } from '../page-summary';
import { OUTCOMES, type Outcome } from '../result';
import { capitalized } from './text';

/** What happened to a page: its outcome if the baseline has it, or else that it is new. */
export type Happening = Outcome | 'new';

/** One address in the list of pages. Each page of the baseline has an entry of its own. */
export interface Entry {
  url: string;
  /** Missing if no page was read there, as for a sitemap or a lost page. */
  now?: PageSummary | undefined;
  /** The baseline's page, unless it looks the same as now. */
  before?: PageSummary | undefined;
  outcome?: Happening | undefined;
  story?: string | undefined;
  changes?: string[] | undefined;
  /** The URL of the page that it has become, if it moved to one that was read. */
  movedTo?: string | undefined;
  /** The pages of the baseline that have moved here. */
  movedFrom?: string[];
  /** Places in `ReportData.faults`, so that a fault of many pages is written once. */
  faults: number[];
}

export interface ReportData {
  entries: Entry[];
  /** In the order of the result. */
  faults: [rule: string, severity: Severity, message: string][];
  /** The heading of each rule that has findings. */
  headings: Record<string, string>;
  isStaging: boolean;
}

/** The class that colours each outcome. */
export const TONES: Partial<Record<Happening, string>> = {
  lost: 'error',
  hidden: 'error',
  unseen: 'warning',
  moved: 'hint',
  changed: 'hint',
};

export function labelOf(outcome: Happening): string {
  return capitalized(outcome === 'new' ? outcome : OUTCOMES[outcome]);
}

export function languageOf({ now, before }: Entry): string | undefined {
  return (now ?? before)?.lang?.toLowerCase() || undefined;
}
