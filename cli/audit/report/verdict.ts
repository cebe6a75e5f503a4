import { count } from 'ngx-seo-head/internal/site';
import { countCompared, SEVERITIES, type AuditResult, type BaselineResult } from '../result';
import { amountWith } from '../rule-totals';
import { anchorOf } from './findings';
import { markup, type Markup } from './markup';
import { RULE_TEXTS } from './rule-texts';
import { capitalized } from './text';

const MEANINGS = {
  error: 'Broken for visitors, search engines or social sites',
  warning: 'May cost visitors',
  hint: 'A matter of judgement',
};

/** Whether the site passed, how much of it was seen, and what to mend first. */
export function verdict(result: AuditResult): Markup {
  const { rules, baseline, isStaging, notChecked } = result;
  const [tone, heading] = headlineOf(result);
  const [worst] = rules;
  const sentences = [
    reasonOf(result),
    whatWasRead(result),
    baseline && whatWasCompared(baseline),
    isStaging && result.pages > 0 && howItIsHidden(result),
  ];
  return markup`
<section class="verdict ${tone}" aria-labelledby="verdict">
  <h2 id="verdict">${heading}</h2>
  ${worst && worst.severity !== 'hint' && markup`<p class="first">Mend first: <a href="#${anchorOf(worst)}">${RULE_TEXTS[worst.rule][0]}</a> <span>(${worst.amount})</span></p>`}
  <p>${sentences.filter(Boolean).join(' ')} ${notChecked.length > 0 && markup`<a href="#not-checked">Some things were not checked.</a>`}</p>
</section>`;
}

/** Green is for a run that saw everything. */
function headlineOf(result: AuditResult): [tone: string, heading: string] {
  const { hasPassed, rules, notChecked, pages } = result;
  if (!hasPassed)
    return [hasErrors(result) || !pages ? 'error' : 'warning', 'The site did not pass'];
  if (isCutShort(result)) return ['warning', 'Only a part of the site was checked'];
  if (notChecked.length) return ['hint', 'The site passed, as far as it was checked'];
  return ['good', rules.length ? 'The site passed, with findings' : 'The site passed'];
}

function reasonOf(result: AuditResult): string | false {
  const { hasPassed, rules, baseline, pages } = result;
  if (!pages || hasErrors(result)) return false;
  if (hasPassed)
    return rules.length
      ? 'Nothing that was found stops a release.'
      : 'The checks that ran found nothing.';
  return baseline?.isWhole === false
    ? 'No errors were found, but too little was seen to call it fine.'
    : 'No errors were found, but this audit was set to fail on lesser findings too.';
}

function whatWasRead(result: AuditResult): string {
  const { pages, unreached } = result;
  if (!pages) return 'No page could be read.';
  const were = pages === 1 ? 'was' : 'were';
  if (unreached)
    return `Only ${pages.toLocaleString('en')} of at least ${count(pages + unreached, 'page')} ${were} read.`;
  return `${count(pages, 'page')} ${were} read${isCutShort(result) ? ' before the audit had to stop' : ''}.`;
}

function whatWasCompared(baseline: BaselineResult): string {
  const total = baseline.pages.length;
  const compared = countCompared(baseline).toLocaleString('en');
  const known = count(total, 'page');
  return baseline.isWhole
    ? `Of the earlier release, ${compared} of ${known} could be compared.`
    : `The comparison with the earlier release is not complete, as one of the two was not read whole. It covers ${compared} of the ${known} that the audit knows of, and others may be lost unnoticed.`;
}

function howItIsHidden({ indexable }: AuditResult): string {
  const state = indexable
    ? `but search engines are not told to stay away from ${count(indexable, 'page')}`
    : 'and it is hidden from search engines';
  return `This is a test site, ${state}. Its pages were checked as if they were public.`;
}

function hasErrors({ rules }: AuditResult): boolean {
  return rules.some(({ severity }) => severity === 'error');
}

function isCutShort({ unreached, rules }: AuditResult): boolean {
  return unreached > 0 || rules.some(({ rule }) => rule === 'crawl-incomplete');
}

/** How many pages were read, and how many have a finding of each severity. */
export function totals(result: AuditResult): Markup {
  const items = SEVERITIES.map((severity) => {
    const amount = amountWith(severity, result.rules);
    const text = amount ? `${capitalized(severity)}s on ${amount}` : `No ${severity}s`;
    return markup`<li class="${!!amount && severity}"><b>${text}</b> <span>${MEANINGS[severity]}</span></li>`;
  });
  return markup`
<ul class="totals">
  <li><b>${count(result.pages, 'page')} read</b> <span>${whatMayBeListed(result)}</span></li>
  ${items}
</ul>`;
}

function whatMayBeListed({ indexable, copies, isStaging }: AuditResult): string {
  const amount = indexable ? indexable.toLocaleString('en') : 'None';
  // A test site may have a password, which no search engine gets past.
  if (isStaging && indexable) return `${amount} not marked as hidden`;
  const ofThem = copies
    ? `, but ${copies.toLocaleString('en')} of them ${copies > 1 ? 'are copies of other pages' : 'is a copy of another page'}`
    : '';
  return `${amount} may be listed by search engines${ofThem}`;
}
