// What has become of the earlier release's pages.
import { append } from 'ngx-seo-head/internal';
import { count } from 'ngx-seo-head/internal/site';
import {
  countOutcomes,
  OUTCOMES,
  type AuditResult,
  type BaselineResult,
  type Outcome,
} from '../result';
import { markup, type Markup } from './markup';
import { places, type Statement } from './places';
import { plainWords } from './plain-words';
import { labelOf, TONES, type Happening } from './report-data';
import { describeChanges } from './text';

/** The rules that already list each page of an outcome. */
const LISTED_BY: Partial<Record<Happening, string>> = { lost: 'page-lost', hidden: 'page-hidden' };

/** The outcomes that some page has, the gravest first, and then the new pages. */
export function outcomeTotals(baseline: BaselineResult): [outcome: Happening, pages: number][] {
  const counts = { ...countOutcomes(baseline), new: baseline.newPages.length };
  return [...(Object.keys(OUTCOMES) as Outcome[]), 'new' as const].flatMap((outcome) =>
    counts[outcome] ? [[outcome, counts[outcome]]] : [],
  );
}

export function sinceBaseline({ baseline }: AuditResult): Markup | false {
  if (!baseline?.pages.length) return false;
  const items = outcomeTotals(baseline).map(([outcome, pages]) => {
    // A new page is no outcome of an old one, so those that are marked add up to the baseline.
    const marks = outcome !== 'new' && markup` data-outcome="${outcome}" data-pages="${pages}"`;
    const label = labelOf(outcome);
    return markup`
<li class="${TONES[outcome]}"><span>${label}</span> <b${marks}>${count(pages, 'page')}</b> <button type="button" data-filter="outcome=${outcome}" aria-label="Show the pages: ${label}" hidden>Show</button></li>`;
  });
  return markup`
<section aria-labelledby="since">
  <h2 id="since">Since the earlier release</h2>
  <ul class="outcomes">${items}</ul>
</section>`;
}

/** The pages to which something happened that no finding tells, such as a move. */
export function changesInFull({ baseline, rules }: AuditResult): Markup | false {
  if (!baseline) return false;
  const items = outcomeTotals(baseline)
    .filter(([one]) => one !== 'same' && !rules.some(({ rule }) => rule === LISTED_BY[one]))
    .map(
      ([outcome, pages]) => markup`
<li class="change">
  <div class="heading"><h3>${labelOf(outcome)}</h3> <span>${count(pages, 'page')}</span></div>
  ${places(labelOf(outcome), statementsOf(baseline, outcome))}
</li>`,
    );
  return (
    items.length > 0 &&
    markup`
<section aria-labelledby="changes">
  <h2 id="changes">What else happened to pages</h2>
  <ul class="rules">${items}</ul>
</section>`
  );
}

function statementsOf({ pages, newPages }: BaselineResult, wanted: Happening): Statement[] {
  if (wanted === 'new') return [{ message: '', pages: newPages }];
  const byMessage = new Map<string, string[]>();
  for (const { url, outcome, story, changes } of pages) {
    if (outcome !== wanted) continue;
    const what = changes.length ? ` ${describeChanges(changes)}` : '';
    append(byMessage, plainWords(story) + what, url);
  }
  return [...byMessage].map(([message, urls]) => ({ message, pages: urls }));
}
