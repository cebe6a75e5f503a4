// The script of the HTML report. It draws the list of pages, a batch at a time, and filters it.
import type { Entry, ReportData } from '../report-data';
import { byId } from './dom';
import { createEntryView } from './entry-view';
import { createFilter, describeFilters } from './filter';
import { printedList } from './printout';

const BATCH = 25;

async function readData(): Promise<ReportData> {
  const { type, text } = byId<HTMLScriptElement>('data');
  if (type === 'application/json') return JSON.parse(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  const unpacked = new Response(bytes).body!.pipeThrough(new DecompressionStream('gzip'));
  return new Response(unpacked).json();
}

function pagesText({ length }: Entry[]): string {
  return `${length.toLocaleString('en')} ${length === 1 ? 'page' : 'pages'}`;
}

function start(data: ReportData): void {
  const filter = createFilter(data);
  const entryView = createEntryView(data);
  const form = byId<HTMLFormElement>('filters');
  const list = byId('entries');
  const printout = byId('printout');
  const printing = matchMedia('print');
  let matches: Entry[] = [];
  let applied = '';

  function showBatch(): HTMLElement[] {
    const from = list.childElementCount;
    const views = matches.slice(from, from + BATCH).map(entryView);
    list.append(...views);
    byId('more').hidden = list.childElementCount === matches.length;
    byId('matches').textContent = matches.length
      ? `Showing ${list.childElementCount.toLocaleString('en')} of ${pagesText(matches)}`
      : 'No page matches.';
    return views;
  }

  function update(): void {
    matches = filter(Object.fromEntries(new FormData(form)));
    applied = describeFilters(form);
    byId('clear').hidden = !applied;
    for (const note of document.querySelectorAll('.filter-note'))
      note.textContent =
        applied &&
        `The list of pages at the end has ${pagesText(matches)} of ${data.entries.length.toLocaleString('en')}, as it is filtered by ${applied}. The rest of the report is not filtered.`;
    list.replaceChildren();
    printout.replaceChildren();
    showBatch();
    if (printing.matches) preparePrintout();
  }

  function preparePrintout(): void {
    if (!printout.firstChild) printout.append(printedList(matches, data));
  }

  form.addEventListener('input', update);
  form.addEventListener('submit', (event) => event.preventDefault());
  // After Back, a browser fills the form in again, and sends no event for that.
  for (const event of ['pageshow', 'popstate'])
    addEventListener(event, () => setTimeout(() => describeFilters(form) !== applied && update()));
  addEventListener('beforeprint', preparePrintout);
  printing.addEventListener('change', preparePrintout);
  byId('more').addEventListener('click', () => showBatch()[0].focus());
  byId('clear').addEventListener('click', () => {
    form.reset();
    update();
    byId('query').focus();
  });
  for (const button of document.querySelectorAll<HTMLElement>('[data-filter]')) {
    button.hidden = false;
    button.addEventListener('click', () => {
      form.reset();
      new URLSearchParams(button.dataset['filter']).forEach((value, name) => {
        byId<HTMLSelectElement>(name).value = value;
      });
      update();
      byId('pages').focus();
      byId('pages').scrollIntoView();
    });
  }

  update();
  byId('pages-note').hidden = true;
  byId('page-browser').hidden = false;
}

readData()
  .then(start)
  .catch((error) => {
    byId('pages-note').textContent =
      `The pages could not be shown. The file may be damaged, or this browser too old. (${error})`;
  });
