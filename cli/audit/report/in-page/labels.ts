import { labelOf, TONES, type Entry, type ReportData } from '../report-data';

type Label = [text: string, tone?: string | undefined];

/** How a page stands, in the same few words on a screen and on paper. */
export function labelsOf(entry: Entry, { isStaging }: ReportData): Label[] {
  const { now, outcome, movedFrom, faults } = entry;
  const labels: Label[] = [];
  if (now && !faults.length) labels.push(['No findings', 'good']);
  if (now && (!now.isIndexable || now.blockedBy)) labels.push(['Not listed in search']);
  else if (isStaging && now?.isHeldBack) labels.push(['Hidden on the test site']);
  if (outcome) labels.push([labelOf(outcome), TONES[outcome]]);
  else if (movedFrom) labels.push(['New address of an earlier page']);
  return labels;
}
