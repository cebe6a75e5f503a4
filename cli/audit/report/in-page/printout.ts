// On paper, a row stands for each page that the filters give. Previews would take hundreds of sheets.
import { readableUrl } from '../addresses';
import type { Entry, ReportData } from '../report-data';
import { element } from './dom';
import { labelsOf } from './labels';

export function printedList(entries: Entry[], data: ReportData): HTMLElement {
  const headings = ['Address', 'Title', 'State'].map((name) => element('th', {}, name));
  const body = element('tbody', {});
  for (const entry of entries) body.append(row(entry, data));
  return element('table', {}, element('thead', {}, element('tr', {}, ...headings)), body);
}

function row(entry: Entry, data: ReportData): HTMLElement {
  const { url, now, before, faults } = entry;
  const state = new Set([
    ...labelsOf(entry, data).map(([text]) => text),
    ...faults.map((fault) => data.headings[data.faults[fault][0]]),
  ]);
  return element(
    'tr',
    {},
    element('td', {}, readableUrl(url)),
    element('td', {}, element('bdi', {}, (now ?? before)?.title)),
    element('td', {}, [...state].join(' · ')),
  );
}
