import { count } from 'ngx-seo-head/internal/site';
import {
  countCompared,
  OUTCOMES,
  type AuditResult,
  type BaselineResult,
  type Fault,
} from './result';
import type { SiteFinding } from './site-rules';

/** Up to this many findings with one message stand on their own. */
const MOST_APART = 10;
/** Their `url` is the site's root. */
const SITE_WIDE = ['site-hidden', 'trailing-slash'];

export function asJson(result: AuditResult): string {
  const { pages, indexable, copies, rules, baseline, unchecked, notChecked } = result;
  const json = {
    pages,
    indexable,
    copies: copies || undefined,
    passed: result.hasPassed,
    baseline: baseline && baselineJson(baseline),
    findings: rules
      .flatMap(({ faults }) => faults.flatMap(findingsOf))
      .map((one) => findingJson(SITE_WIDE.includes(one.rule) ? { ...one, url: result.root } : one)),
    unchecked,
    notChecked,
  };
  return JSON.stringify(json, null, 2);
}

function findingsOf({ findings, pages }: Fault): SiteFinding[] {
  return findings.length > MOST_APART ? [{ ...findings[0], pages }] : findings;
}

function findingJson({ rule, severity, url, message, pages }: SiteFinding): object {
  if (pages.length === 1 && pages[0] === url) return { rule, severity, url, message };
  return {
    rule,
    severity,
    url,
    message: `${message} (Found on ${count(pages.length, 'page')}.)`,
    instances: pages.map((page) => ({ url: page, message })),
  };
}

function baselineJson(baseline: BaselineResult): object {
  const { pages } = baseline;
  const urlsWith = (wanted: string): string[] =>
    pages.flatMap(({ url, outcome }) => (outcome === wanted ? url : []));
  return {
    pages: pages.length,
    compared: countCompared(baseline),
    outcomes: Object.fromEntries(Object.keys(OUTCOMES).map((name) => [name, urlsWith(name)])),
  };
}
