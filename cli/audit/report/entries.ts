import type { PageSummary } from '../page-summary';
import { OUTCOMES, type AuditResult, type BaselineResult, type OldPageResult } from '../result';
import { plainWords } from './plain-words';
import type { Entry, ReportData } from './report-data';
import { RULE_TEXTS } from './rule-texts';

export interface ReportInput {
  result: AuditResult;
  pages: PageSummary[];
}

const OUTCOME_ORDER: Entry['outcome'][] = [
  ...(Object.keys(OUTCOMES) as Entry['outcome'][]).filter((outcome) => outcome !== 'same'),
  'new',
];

/** The entries while they are gathered. */
class Entries {
  readonly all: Entry[] = [];
  readonly #byUrl = new Map<string, Entry>();

  add(url: string): Entry {
    const entry: Entry = { url, faults: [] };
    this.all.push(entry);
    if (!this.#byUrl.has(url)) this.#byUrl.set(url, entry);
    return entry;
  }

  at(url: string): Entry {
    return this.#byUrl.get(url) ?? this.add(url);
  }
}

/** Every page of both releases, and every other address that has a finding. The worst lead. */
export function reportDataOf({ result, pages }: ReportInput): ReportData {
  const entries = new Entries();
  for (const page of pages) entries.at(page.url).now = page;
  if (result.baseline) addOutcomes(entries, result.baseline);

  const faults: ReportData['faults'] = [];
  const worstRule = new Map<Entry, number>();
  result.rules.forEach(({ rule, severity, faults: ofRule }, place) => {
    for (const { message, pages: urls } of ofRule) {
      for (const entry of urls.map((url) => entries.at(url))) {
        entry.faults.push(faults.length);
        if (!worstRule.has(entry)) worstRule.set(entry, place);
      }
      faults.push([rule, severity, plainWords(message)]);
    }
  });

  const rank = (entry: Entry): number =>
    worstRule.get(entry) ?? result.rules.length + newsOf(entry);
  return {
    entries: entries.all.sort((a, b) => rank(a) - rank(b) || (a.url < b.url ? -1 : 1)),
    faults,
    headings: Object.fromEntries(result.rules.map(({ rule }) => [rule, RULE_TEXTS[rule][0]])),
    isStaging: result.isStaging,
  };
}

/** Among pages with no finding, those to which something happened come first. */
function newsOf({ outcome }: Entry): number {
  const place = OUTCOME_ORDER.indexOf(outcome);
  return place < 0 ? OUTCOME_ORDER.length : place;
}

/** No two old pages share an entry, so a filter gives as many as `countOutcomes` does. */
function addOutcomes(entries: Entries, { pages, newPages }: BaselineResult): void {
  // A page that is spelt as before has the first claim to its address.
  const isRespelt = (page: OldPageResult): number => Number(addressOf(page) !== page.url);
  for (const page of [...pages].sort((a, b) => isRespelt(a) - isRespelt(b))) {
    const { url, outcome, story, changes, before, successor } = page;
    const known = entries.at(addressOf(page));
    const entry = known.outcome ? entries.add(url) : known;
    entry.outcome = outcome;
    entry.story = plainWords(story);
    if (changes.length) entry.changes = changes;
    if (outcome !== 'same') entry.before = before;
    if (outcome === 'moved' && successor) {
      entry.movedTo = successor;
      (entries.at(successor).movedFrom ??= []).push(url);
    }
  }
  for (const url of newPages) entries.at(url).outcome ??= 'new';
}

/** A page that has not moved is listed as this release spells its URL. */
function addressOf({ url, outcome, successor }: OldPageResult): string {
  return outcome === 'moved' ? url : (successor ?? url);
}
