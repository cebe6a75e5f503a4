import type { Severity } from 'ngx-seo-head/audit';
import type { PageSummary } from './page-summary';
import type { SiteFinding } from './site-rules';
import type { Unchecked } from './unchecked';

/** The gravest first. */
export const SEVERITIES: Severity[] = ['error', 'warning', 'hint'];

/** What can become of a page of the baseline, the gravest first, and the words for it. */
export const OUTCOMES = {
  lost: 'lost',
  hidden: 'hidden',
  unseen: 'not seen',
  moved: 'moved',
  removed: 'removed on purpose',
  changed: 'changed',
  same: 'the same',
};

export type Outcome = keyof typeof OUTCOMES;

/** What an audit found. The terminal, `--json` and `--html` are all drawn from it. */
export interface AuditResult {
  /** The site's public root. It is `/` for a folder that has no public address. */
  root: string;
  /** How many pages were read. */
  pages: number;
  /** How many more of the site's URLs are known, but were not reached within the limits. */
  unreached: number;
  /** How many pages have no `noindex` and are not blocked by robots.txt. */
  indexable: number;
  /** How many of those name another page as their canonical. */
  copies: number;
  /** The site is meant to be hidden, and its pages were checked as if it were not. */
  isStaging: boolean;
  /** All findings, in the order in which they are shown. */
  rules: RuleTotal[];
  baseline?: BaselineResult | undefined;
  /** Only for a build with a server. `notChecked` says the same in words. */
  unchecked?: Unchecked | undefined;
  /** What the run did not see, in plain sentences, each with its cure. */
  notChecked: string[];
  hasPassed: boolean;
}

/** The findings of one rule that have one severity. */
export interface RuleTotal extends Pick<SiteFinding, 'rule' | 'severity'> {
  /** How many pages have one or more of them. */
  pages: number;
  /** That number with its unit, such as "40 pages" or "1 sitemap". */
  amount: string;
  /** Those on most pages come first. */
  faults: Fault[];
}

/** The findings that have one message. */
export interface Fault {
  message: string;
  /** In the order of their URLs. */
  pages: string[];
  findings: SiteFinding[];
}

export interface BaselineResult {
  /** Its folder, file or URL, with no password and no query. */
  name: string;
  /** Each of its pages once, in the order of their paths. */
  pages: OldPageResult[];
  /** The indexable pages that no page of the baseline has become. None, if that can't be told. */
  newPages: string[];
  /** Enough of both sides was seen. If not, the audit does not pass. */
  isWhole: boolean;
}

/** What has become of one page of the baseline. */
export interface OldPageResult {
  /** Its path, on the origin of the audited site. */
  url: string;
  outcome: Outcome;
  /** What happened, in a plain sentence such as "Now it responds with status 404." */
  story: string;
  /** Nothing, if the baseline is a list of URLs or did not show the page. */
  before?: PageSummary | undefined;
  /** The URL of the page that stands for it now, if the audit read one. */
  successor?: string | undefined;
  /** What differs in that page, such as "title" or "X card". */
  changes: string[];
}

export function countOutcomes({ pages }: BaselineResult): Record<Outcome, number> {
  const counts = { lost: 0, hidden: 0, unseen: 0, moved: 0, removed: 0, changed: 0, same: 0 };
  for (const { outcome } of pages) counts[outcome]++;
  return counts;
}

export function countCompared(baseline: BaselineResult): number {
  return baseline.pages.length - countOutcomes(baseline).unseen;
}
