import { checked, entryAt, isAddress, type ListedPath } from './entry';
import { mentionsUrls } from './headers';

const DATE_CELL = /[,;] ?(\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4})([,; T]|$)/;
/** A matrix parameter has a `=`. */
const TEXT_CELL = /;[^=]*$/;

/** Reads a list with an entry on each line. A `#` at the start or after a space begins a comment. */
export function readLines(file: string, text: string): ListedPath[] {
  const lines = text.split('\n').flatMap((line, index) => {
    const written = line.split(/(?:^|\s)#/, 1)[0].trim();
    // A spreadsheet saves a cell that has a comma in quotes, and an empty row as its separators.
    const cell = /^"([^"]*)"$/.exec(written)?.[1].trim();
    if (/^[,;\s]*$/.test(cell ?? written)) return [];
    return { entry: entryAt(file, index + 1, cell ?? written), isQuoted: cell !== undefined };
  });
  const rows = lines.slice(headerLength(lines.map(({ entry }) => entry.text)));
  const haveCells = rows.length > 1 && rows.every(({ entry }) => TEXT_CELL.test(entry.text));
  return rows.map(({ entry, isQuoted }) => {
    if (!isQuoted && (haveCells || DATE_CELL.test(entry.text)))
      entry.refuse(
        'looks like a row of a table. Add a header that names each column, as in URL,Date. If it is one URL, put it in double quotes',
      );
    return checked(entry);
  });
}

/** How many lines are the header of a single column, and the titles above it. */
function headerLength(lines: string[]): number {
  const first = lines.findIndex(isAddress);
  const length = first < 0 ? lines.length : first;
  const [header, rows] = [lines[length - 1], lines.slice(length)];
  if (!header || !rows.every(isAddress)) return 0;
  if (/^urls?$/i.test(header)) return length;
  // `pages` may as well be a path with no first slash.
  if (/^[a-z\d_.:*/-]+$/.test(header) || header.includes('/')) return 0;
  const hasOnlyUrls = rows.length > 0 && rows.every((row) => !row.startsWith('/'));
  return mentionsUrls(header) || hasOnlyUrls ? length : 0;
}
