import type { Severity } from 'ngx-seo-head/audit';
import { append } from 'ngx-seo-head/internal';
import { count } from 'ngx-seo-head/internal/site';
import { SEVERITIES, type Fault, type RuleTotal } from './result';
import type { SiteFinding } from './site-rules';

type Rule = SiteFinding['rule'];

/** What a site had and no longer has. */
const LOSSES: Rule[] = [
  'site-hidden',
  'page-lost',
  'page-hidden',
  'content-lost',
  'redirect-weak',
  'tag-lost',
];

/** What the findings of a rule are on, where that is no page. */
const UNITS: Partial<Record<Rule, string>> = {
  'crawl-incomplete': 'crawl',
  'root-mismatch': 'site',
  'robots-unreadable': 'file',
  'sitemap-unreadable': 'sitemap',
  'soft-404': 'section',
};

/** Within a severity, losses come first, and then the rule with most pages. */
export function totalsByRule(findings: SiteFinding[]): RuleTotal[] {
  const groups = new Map<string, SiteFinding[]>();
  for (const finding of findings) append(groups, `${finding.rule} ${finding.severity}`, finding);
  const rank = ({ rule, severity }: RuleTotal): number =>
    SEVERITIES.indexOf(severity) * 2 + (LOSSES.includes(rule) ? 0 : 1);
  return [...groups.values()]
    .map(totalOf)
    .sort((a, b) => rank(a) - rank(b) || b.pages - a.pages || (a.rule < b.rule ? -1 : 1));
}

function totalOf(group: SiteFinding[]): RuleTotal {
  const [{ rule, severity }] = group;
  const findings = [...group].sort(
    (a, b) => compare(a.url, b.url) || compare(a.message, b.message),
  );
  const byMessage = new Map<string, SiteFinding[]>();
  for (const finding of findings) append(byMessage, finding.message, finding);
  const faults = [...byMessage].map(([message, same]): Fault => ({
    message,
    pages: pagesOf(same),
    findings: same,
  }));
  const pages = pagesOf(findings).length;
  return {
    rule,
    severity,
    pages,
    amount: count(pages, unitOf({ rule })),
    faults: faults.sort((a, b) => b.pages.length - a.pages.length),
  };
}

/** What has a finding of one severity, such as "23 pages and 2 sections". Empty if nothing has. */
export function amountWith(severity: Severity, rules: RuleTotal[]): string {
  const byUnit = new Map<string, RuleTotal[]>();
  for (const total of rules) if (total.severity === severity) append(byUnit, unitOf(total), total);
  const amounts = [...byUnit].map(([unit, totals]) =>
    count(pagesOf(totals.flatMap(({ faults }) => faults)).length, unit),
  );
  return amounts.join(' and ');
}

function unitOf({ rule }: Pick<RuleTotal, 'rule'>): string {
  return UNITS[rule] ?? 'page';
}

function pagesOf(findings: { pages: string[] }[]): string[] {
  return [...new Set(findings.flatMap(({ pages }) => pages))].sort();
}

function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
