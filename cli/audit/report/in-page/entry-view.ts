import type { PageSummary } from '../../page-summary';
import { readableUrl, webUrl } from '../addresses';
import type { Entry, ReportData } from '../report-data';
import { describeChanges, withQuotes } from '../text';
import { element, type Child } from './dom';
import { labelsOf } from './labels';
import { linkPreview, searchResult } from './previews';

/** A list that is longer than this goes on behind a fold. */
const SHOWN = 5;

/** Gives the function that draws one page: what happened to it, its findings, and how it looks. */
export function createEntryView(data: ReportData): (entry: Entry) => HTMLElement {
  const pages = new Map(data.entries.flatMap(({ url, now }) => (now ? [[url, now]] : [])));
  return (entry) => {
    const { before, movedTo, faults } = entry;
    const now = movedTo ? pages.get(movedTo) : entry.now;
    return element(
      'article',
      { class: 'entry', tabindex: '-1' },
      heading(entry, data),
      history(entry, data),
      faults.length > 0 && findings(entry, data),
      before && release('Before', before),
      now && (before || movedTo ? release('After', now) : previews(now)),
    );
  };
}

function heading(entry: Entry, data: ReportData): HTMLElement {
  const href = webUrl(entry.url);
  const address = readableUrl(entry.url);
  const link = href && element('a', { href, target: '_blank', rel: 'noreferrer' }, address);
  return element(
    'div',
    { class: 'heading' },
    element('h3', {}, link || address),
    ...labelsOf(entry, data).map(([text, tone]) => badge(text, tone)),
  );
}

function history({ story, changes, movedFrom, faults }: Entry, data: ReportData): Child {
  // The finding of a lost or hidden page tells its story already.
  const isTold = !!story && faults.some((fault) => data.faults[fault][2].includes(story));
  const sentences = [!isTold && story, changes && describeChanges(changes)]
    .filter(Boolean)
    .join(' ');
  if (!sentences && !movedFrom) return false;
  const sources = movedFrom?.map(readableUrl) ?? [];
  return element(
    'div',
    { class: 'history' },
    sentences && paragraph(sentences),
    movedFrom && paragraph(`Moved here from ${sources.slice(0, SHOWN).join(', ')}`),
    folded(sources.slice(SHOWN)),
  );
}

function findings({ faults }: Entry, data: ReportData): HTMLElement {
  const byRule = new Map<string, ReportData['faults']>();
  for (const fault of faults.map((place) => data.faults[place])) {
    const key = `${fault[0]} ${fault[1]}`;
    if (!byRule.has(key)) byRule.set(key, []);
    byRule.get(key)!.push(fault);
  }
  const items = [...byRule.values()].map((group) => {
    const [[rule, severity]] = group;
    const messages = group.map(([, , message]) => message);
    const text = element(
      'div',
      {},
      element('b', {}, data.headings[rule]),
      ...messages.slice(0, SHOWN).map(paragraph),
      folded(messages.slice(SHOWN)),
    );
    return element('li', {}, badge(severity, severity), text);
  });
  return element('ul', { class: 'findings' }, ...items);
}

function folded(lines: string[]): Child {
  if (!lines.length) return false;
  const summary = element('summary', {}, `And ${lines.length.toLocaleString('en')} more`);
  const details = element('details', {}, summary);
  for (const line of lines) details.append(paragraph(line));
  return details;
}

function paragraph(text: string): HTMLElement {
  return element('p', {}, ...withQuotes(text, (quoted) => element('bdi', {}, quoted)));
}

function badge(text: string, tone = ''): HTMLElement {
  return element('span', { class: `badge ${tone}` }, text);
}

function release(name: string, page: PageSummary): HTMLElement {
  return element('div', { class: 'release' }, element('h4', {}, name), previews(page));
}

function previews(page: PageSummary): HTMLElement {
  const facts = [
    ...fact('Main address', page.canonical !== page.url && readableUrl(page.canonical ?? '')),
    ...fact('Language', page.lang),
    ...fact('Translations', page.languages.join(', ')),
    ...fact('Structured data', page.types.join(', ')),
  ];
  return element(
    'div',
    { class: 'previews' },
    element(
      'div',
      {},
      searchResult(page),
      facts.length > 0 && element('dl', { class: 'facts' }, ...facts),
    ),
    linkPreview(page),
  );
}

function fact(name: string, value: Child): HTMLElement[] {
  return value ? [element('dt', {}, name), element('dd', {}, value)] : [];
}
