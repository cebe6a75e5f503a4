import type { AuditResult, RuleTotal } from '../result';
import { markup, type Markup } from './markup';
import { places } from './places';
import { plainWords } from './plain-words';
import { RULE_TEXTS } from './rule-texts';

export function anchorOf({ rule, severity }: RuleTotal): string {
  return `${rule}-${severity}`;
}

/** A line for each rule, so that the first screen and the first sheet have them all. */
export function worstFirst({ rules }: AuditResult): Markup | false {
  const items = rules.map((total) => {
    const { rule, severity, pages, amount } = total;
    return markup`
<li class="${severity}"><span class="badge">${severity}</span> <a href="#${anchorOf(total)}">${RULE_TEXTS[rule][0]}</a> <b data-rule="${rule}" data-severity="${severity}" data-pages="${pages}">${amount}</b></li>`;
  });
  return (
    rules.length > 0 &&
    markup`
<section aria-labelledby="worst-first">
  <h2 id="worst-first">What to mend, worst first</h2>
  <ol class="worst-first">${items}</ol>
</section>`
  );
}

export function findingsInFull({ rules }: AuditResult): Markup | false {
  return (
    rules.length > 0 &&
    markup`
<section aria-labelledby="findings">
  <h2 id="findings">The findings in full</h2>
  <ul class="rules">${rules.map(ruleItem)}</ul>
</section>`
  );
}

function ruleItem(total: RuleTotal): Markup {
  const { rule, severity, amount, faults } = total;
  const [heading, explanation] = RULE_TEXTS[rule];
  const statements = faults.map(({ message, pages }) => ({ message: plainWords(message), pages }));
  return markup`
<li class="rule ${severity}" id="${anchorOf(total)}">
  <div class="heading"><span class="badge">${severity}</span> <h3>${heading}</h3> <span>${amount}</span> <code>${rule}</code></div>
  <p>${explanation}</p>
  <button type="button" data-filter="rule=${rule}&amp;severity=${severity}" hidden>Show in the list of pages</button>
  ${places(heading, statements)}
</li>`;
}
