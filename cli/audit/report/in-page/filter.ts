import { languageOf, type Entry, type ReportData } from '../report-data';
import { createSearch } from './search';

/** The values of the form. An empty one lets all pages through. */
export type Filters = Partial<
  Record<'query' | 'severity' | 'rule' | 'language' | 'outcome', string>
>;

/** Gives the function that picks the entries for a set of filters. */
export function createFilter(data: ReportData): (filters: Filters) => Entry[] {
  const search = createSearch(data);
  return ({ query = '', severity, rule, language, outcome }) => {
    const isWanted = data.faults.map(
      ([itsRule, itsSeverity]) =>
        (!rule || itsRule === rule) && (!severity || itsSeverity === severity),
    );
    const hasFinding = ({ faults }: Entry): boolean =>
      severity === 'none' ? !rule && !faults.length : faults.some((fault) => isWanted[fault]);
    const entries = data.entries.filter(
      (entry) =>
        (!language || languageOf(entry) === language) &&
        (!outcome || entry.outcome === outcome) &&
        ((!severity && !rule) || hasFinding(entry)),
    );
    return search(entries, query);
  };
}

/** The filters that are set, as the form shows them, such as "Severity: Errors". */
export function describeFilters(form: HTMLFormElement): string {
  return [...form.querySelectorAll<HTMLInputElement | HTMLSelectElement>('input, select')]
    .filter(({ value }) => value)
    .map((control) => {
      const shown = 'options' in control ? control.selectedOptions[0].text : `“${control.value}”`;
      return `${control.labels![0].textContent}: ${shown}`;
    })
    .join('; ');
}
