import { count } from 'ngx-seo-head/internal/site';
import { printable } from '../terminal';
import {
  countCompared,
  countOutcomes,
  OUTCOMES,
  SEVERITIES,
  type AuditResult,
  type BaselineResult,
  type Outcome,
  type RuleTotal,
} from './result';
import { amountWith } from './rule-totals';

/** How many addresses are shown for a rule. */
const EXAMPLES = 5;

export function asText(result: AuditResult): string {
  const { rules, baseline, notChecked, hasPassed } = result;
  const errors = rules.filter(({ severity }) => severity === 'error');
  const lines = [
    ...rules.flatMap(examplesOf),
    totalsOf(result),
    indexableOf(result),
    ...(baseline ? [outcomesOf(baseline)] : []),
    // Each cure has a line of its own.
    ...notChecked.flatMap((text) => text.split(/(?<=\.) (?=[A-Z][^.]*\.$)/)),
    ...(errors.length ? errorsByRule(errors) : hasPassed ? [] : ['The audit did not pass.']),
  ];
  return lines.map(printable).join('\n');
}

function examplesOf({ rule, severity, amount, faults }: RuleTotal): string[] {
  const shown = faults.slice(0, EXAMPLES);
  const pagesEach = Math.floor(EXAMPLES / shown.length);
  const lines = shown.flatMap(({ message, pages }) => {
    const urls = pages.slice(0, pagesEach).map((url) => `  ${url}`);
    const more = pages.length - urls.length;
    if (more) urls.push(`${urls.pop()} and ${count(more, 'other page')}`);
    return [...urls, `    ${message}`];
  });
  const rest = faults.length - shown.length;
  if (rest)
    lines.push(
      `  And ${rest.toLocaleString('en')} more like these. --json or --html FILE lists them all.`,
    );
  else if (shown.some(({ pages }) => pages.length > pagesEach))
    lines.push('  --json or --html FILE lists all the pages.');
  return [`${rule} (${severity}, ${amount})`, ...lines, ''];
}

function totalsOf({ pages, unreached, rules }: AuditResult): string {
  const read = unreached
    ? `${pages.toLocaleString('en')} of at least ${count(pages + unreached, 'page')} read`
    : count(pages, 'page');
  if (!rules.length) return `${read}: no findings.`;
  const parts = SEVERITIES.map((severity) => {
    const amount = amountWith(severity, rules);
    return amount ? `${severity}s on ${amount}` : `0 ${severity}s`;
  });
  return `${read}${unreached ? '' : ' read'}: ${parts.join(', ')}.`;
}

function indexableOf({ root, pages, indexable, copies }: AuditResult): string {
  const where = root.includes('://') ? ` at ${root}` : '';
  const ofThem = copies
    ? `, but ${copies.toLocaleString('en')} of them ${copies > 1 ? 'are copies that name' : 'is a copy that names'} another page as canonical`
    : '';
  return `Indexable: ${indexable.toLocaleString('en')} of ${count(pages, 'page')}${where}${ofThem}`;
}

function outcomesOf(baseline: BaselineResult): string {
  const counts = countOutcomes(baseline);
  const total = baseline.pages.length;
  const parts = Object.entries(OUTCOMES).flatMap(([outcome, words]) => {
    const amount = counts[outcome as Outcome];
    return amount ? `${amount.toLocaleString('en')} ${words}` : [];
  });
  const compared = `${countCompared(baseline).toLocaleString('en')} of ${count(total, 'page')} compared`;
  return `Baseline: ${compared}${parts.length ? `: ${parts.join(', ')}` : ''}.`;
}

function errorsByRule(errors: RuleTotal[]): string[] {
  const width = Math.max(...errors.map(({ rule }) => rule.length));
  const rows = errors.map(({ rule, amount }) => `  ${rule.padEnd(width)}  ${amount}`);
  return ['', 'The audit did not pass. Mend these errors, from the top:', ...rows];
}
