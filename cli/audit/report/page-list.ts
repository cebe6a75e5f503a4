import type { AuditResult } from '../result';
import { markup, type Markup } from './markup';
import { outcomeTotals } from './outcomes';
import { labelOf, languageOf, type ReportData } from './report-data';
import { languageName } from './text';

type Choice = [value: string, label: string];

const SEVERITY_CHOICES: Choice[] = [
  ['error', 'Errors'],
  ['warning', 'Warnings'],
  ['hint', 'Hints'],
  ['none', 'No findings'],
];

/** The filters, and the place in which the script draws the pages. */
export function pageList({ entries, headings }: ReportData, { baseline }: AuditResult): Markup {
  const languages = [...new Set(entries.flatMap((entry) => languageOf(entry) ?? []))].sort();
  const rules = Object.entries(headings);
  const outcomes = (baseline ? outcomeTotals(baseline) : []).map(([outcome, pages]): Choice => [
    outcome,
    `${labelOf(outcome)} (${pages.toLocaleString('en')})`,
  ]);
  return markup`
<section aria-labelledby="pages">
  <h2 id="pages" tabindex="-1">Pages</h2>
  <p id="pages-note">To see each page as a search result and a link preview, open this file in a web browser.</p>
  <div id="page-browser" hidden>
    <p class="scope">Each page that was read, ${!!baseline && 'each page of the earlier release, '}and any other address with a finding.</p>
    <form id="filters" role="search" aria-label="Pages">
      <div class="query"><label for="query">Search</label><input id="query" name="query" type="search" dir="auto" placeholder="Address, title or text"></div>
      ${select('severity', 'Severity', SEVERITY_CHOICES)}
      ${select('rule', 'Rule', rules)}
      ${select('language', 'Language', languages.map(languageChoice))}
      ${outcomes.length > 0 && select('outcome', 'What happened', outcomes)}
    </form>
    <div class="matches"><p id="matches" role="status"></p><button type="button" id="clear" hidden>Clear the filters</button></div>
    <div id="entries"></div>
    <button type="button" id="more">Show more pages</button>
    <p class="filter-note"></p>
    <div id="printout"></div>
  </div>
</section>`;
}

function select(name: string, label: string, choices: Choice[]): Markup {
  const options = choices.map(([value, text]) => markup`<option value="${value}">${text}</option>`);
  return markup`<div><label for="${name}">${label}</label><select id="${name}" name="${name}"><option value="">All</option>${options}</select></div>`;
}

function languageChoice(code: string): Choice {
  const name = languageName(code);
  return [code, name ? `${name} (${code})` : code];
}
