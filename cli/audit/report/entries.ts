import { printable } from '../../terminal';
import type { PageSummary } from '../page-summary';
import { SEVERITIES, type AuditResult } from '../result';
import type { Entry } from './report-data';

export interface ReportInput {
  result: AuditResult;
  pages: PageSummary[];
}

/** Every page, and every other address that has a finding. Those with the gravest findings lead. */
export function entriesOf({ result, pages }: ReportInput): Entry[] {
  const entries = new Map<string, Entry>();
  const entryAt = (url: string): Entry => {
    if (!entries.has(url)) entries.set(url, { url, findings: [] });
    return entries.get(url)!;
  };

  for (const page of pages) entryAt(page.url).now = page;
  for (const { url, outcome, before, successor } of result.baseline?.pages ?? []) {
    const entry = entryAt(successor ?? url);
    entry.change = outcome === 'same' || outcome === 'lost' ? outcome : 'changed';
    if (before && outcome !== 'same') entry.before = before;
  }
  for (const { rule, severity, faults } of result.rules) {
    for (const { message, pages: urls } of faults)
      for (const url of urls) entryAt(url).findings.push([rule, severity, printable(message)]);
  }

  return [...entries.values()]
    .map((entry) => ({ entry, order: `${gravityOf(entry)} ${entry.url}` }))
    .sort((a, b) => (a.order < b.order ? -1 : 1))
    .map(({ entry }) => entry);
}

function gravityOf({ findings }: Entry): number {
  const ranks = findings.map(([, severity]) => SEVERITIES.indexOf(severity));
  return ranks.reduce((a, b) => Math.min(a, b), SEVERITIES.length);
}
