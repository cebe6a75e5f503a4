// The top of the report. It is plain HTML, as a mail program runs no script.
import { count } from 'ngx-seo-head/internal/site';
import { hostOf } from '../../../devtools/previews/address';
import { SEVERITIES, type AuditResult, type RuleTotal } from '../result';
import { pagesBySeverity } from '../rule-totals';
import { readableUrl } from './addresses';
import { markup, type Markup } from './markup';
import { RULE_TEXTS } from './rule-texts';
import { withQuotes } from './text';

const SHOWN_PER_RULE = 10;
const MEANINGS = {
  error: 'Rejected or misread by search engines or social sites',
  warning: 'May cost visitors',
  hint: 'A matter of judgement',
};

/** A folder that has no public address has no name. */
export function siteNameOf({ root }: AuditResult): string | undefined {
  return hostOf(root) && readableUrl(root.replace(/^https?:\/\/|\/$/g, ''));
}

export function verdict(result: AuditResult): Markup {
  const { tone, heading, text } = verdictOf(result);
  const totals = SEVERITIES.map((severity) => {
    const total = pagesBySeverity(result.rules)[severity];
    return markup`<li class="${total > 0 && severity}"><b>${count(total, severity)}</b> <span>${MEANINGS[severity]}</span></li>`;
  });
  return markup`
<section class="verdict ${tone}" aria-labelledby="verdict">
  <h2 id="verdict">${heading}</h2>
  <p>${text} ${result.notChecked.length > 0 && markup`<a href="#not-checked">Some things were not checked.</a>`}</p>
</section>
<ul class="totals">
  <li><b>${count(result.pages, 'page')}</b> <span>${result.indexable.toLocaleString('en')} may be listed by search engines</span></li>
  ${totals}
</ul>`;
}

function verdictOf(result: AuditResult): { tone: string; heading: string; text: string } {
  const { hasPassed, rules: findings, notChecked, pages } = result;
  const hasErrors = findings.some(({ severity }) => severity === 'error');
  if (!hasPassed) {
    const heading = 'The site did not pass';
    if (!pages) return { tone: 'error', heading, text: 'No page could be read.' };
    if (hasErrors)
      return {
        tone: 'error',
        heading,
        text: 'It has errors that should be fixed.',
      };
    const text = findings.length
      ? 'No errors were found, but a pass needs more than that. The findings are below.'
      : 'Nothing was found, but too little could be checked to call it fine.';
    return { tone: 'warning', heading, text };
  }
  if (findings.length)
    return {
      tone: 'good',
      heading: 'The site passed, with findings',
      text: 'Nothing that was found stops a release, but each finding is worth a look.',
    };
  return notChecked.length
    ? {
        tone: 'good',
        heading: 'The site passed, as far as it was checked',
        text: 'The checks that ran found nothing.',
      }
    : { tone: 'good', heading: 'The site passed', text: 'The checks found nothing to fix.' };
}

export function findingsByRule({ rules }: AuditResult): Markup | false {
  return (
    rules.length > 0 &&
    markup`
<section aria-labelledby="findings">
  <h2 id="findings">Findings</h2>
  <ul class="rules">${rules.map(ruleItem)}</ul>
</section>`
  );
}

function ruleItem({ rule, severity, amount, faults }: RuleTotal): Markup {
  const [heading, explanation] = RULE_TEXTS[rule];
  const instances = faults.flatMap(({ message, pages }) => pages.map((url) => ({ url, message })));
  const shown = instances
    .slice(0, SHOWN_PER_RULE)
    .map(
      ({ url, message }) =>
        markup`<li><code>${readableUrl(url)}</code><p>${withQuotes(message, isolated)}</p></li>`,
    );
  const rest = instances.length - shown.length;
  return markup`
<li class="rule ${severity}">
  <div class="heading"><span class="badge">${severity}</span> <h3>${heading}</h3> <code>${rule}</code></div>
  <p>${explanation}</p>
  <details>
    <summary>${amount}</summary>
    <ul>${shown}</ul>
    ${rest > 0 && markup`<p>And ${rest.toLocaleString('en')} more, in the list of pages.</p>`}
    <button type="button" data-rule="${rule}" data-severity="${severity}" hidden>Show in the list of pages</button>
  </details>
</li>`;
}

function isolated(text: string): Markup {
  return markup`<bdi>${text}</bdi>`;
}

export function notChecked({ notChecked: lines }: AuditResult): Markup | false {
  return (
    lines.length > 0 &&
    markup`
<section aria-labelledby="not-checked">
  <h2 id="not-checked">What was not checked</h2>
  <ul class="not-checked">${lines.map((line) => markup`<li>${line}</li>`)}</ul>
</section>`
  );
}
