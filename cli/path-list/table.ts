import { CsvError, parse, type InfoRecord } from 'csv-parse/sync';
import { checked, entryAt, isAddress, type ListedPath } from './entry';
import { mentionsUrls, namesUrls } from './headers';

/** A comma comes last, as the cells of the other kinds may have one with no quotes. */
const DELIMITERS = ['\t', ';', ',', '|'];
/** How far down a header may stand. */
const TOP_LINES = 50;

interface Row {
  line: number;
  cells: string[];
}

interface Layout {
  delimiter: string;
  header: Row | undefined;
  /** The first row that lists a URL. */
  first: Row | undefined;
  /** Each row has as many cells as the header. */
  isEven: boolean;
}

/** Reads the column of URLs in a table. Gives nothing if the text is no table. */
export function readTable(file: string, given: string): ListedPath[] | undefined {
  // A first column may be named `#`.
  const text = given.replace(/^[ \t]*#(?![,;\t]).*/gm, '');
  const top = text.split('\n', TOP_LINES).join('\n');
  const layouts = DELIMITERS.flatMap((delimiter) => layoutOf(top, delimiter) ?? []);
  const layout = layouts.find(({ isEven }) => isEven) ?? layouts[0];
  if (!layout) return undefined;

  const { delimiter, header, first } = layout;
  const entryOf = ({ line, cells }: Row): ListedPath => entryAt(file, line, cells.join(delimiter));
  const { rows: all, brokenLine } = rowsOf(text, delimiter);
  if (brokenLine) entryAt(file, brokenLine, 'This row').refuse('has a quote that is not closed');
  // Exports that were pasted together each bring their header.
  const rows = all.filter(
    ({ line, cells }) => first && line >= first.line && `${cells}` !== `${header?.cells}`,
  );
  if (!rows.length) return [];
  const column = columnOf(header, rows, entryOf(header ?? rows[0]));
  const hasAddresses = rows.some(({ cells }) => isAddress(cells[column] ?? ''));
  return rows.map((row) => {
    if (header && row.cells.slice(header.cells.length).some(Boolean))
      entryOf(row).refuse(
        `has more cells than the header. Put a cell with "${delimiter}" in quotes`,
      );
    const cell = row.cells[column] || entryOf(row).refuse(`has no URL in column ${column + 1}`);
    const entry = entryAt(file, row.line, cell);
    if (hasAddresses && !isAddress(cell) && !cell.includes('/'))
      entry.refuse('is not a URL or a path. Remove the row, or begin the path with /');
    return checked(entry);
  });
}

function layoutOf(top: string, delimiter: string): Layout | undefined {
  const { rows } = rowsOf(top, delimiter);
  const hasAddress = ({ cells }: Row): boolean => cells.some(isAddress);
  const isHeader = (row: Row | undefined): row is Row =>
    !!row && row.cells.length > 1 && !hasAddress(row) && !/\s#/.test(row.cells[0]);
  const start = rows.findIndex(hasAddress);
  // Above a header, a title such as `Property,https://…` may have a URL too.
  const listStart = rows.findIndex(({ cells }) => isAddress(cells[0]));
  const named = rows
    .slice(0, listStart < 0 ? undefined : listStart)
    .findIndex(
      (row, index) =>
        isHeader(row) &&
        (start < 0
          ? row.cells.some(mentionsUrls)
          : row.cells.some(namesUrls) && !!rows[index + 1] && hasAddress(rows[index + 1])),
    );
  const at = named < 0 ? start - 1 : named;
  const header = isHeader(rows[at]) ? rows[at] : undefined;
  const first = rows[at + 1];
  if (header) {
    const isEven = rows.slice(at + 1).every(({ cells }) => cells.length === header.cells.length);
    return { delimiter, header, first, isEven };
  }
  // With no header, a comma or a semicolon after a URL may be a part of it.
  const isRow =
    start === 0 &&
    first.cells.filter(Boolean).length > 1 &&
    !first.cells.some((cell) => /(^|\s)#/.test(cell)) &&
    (delimiter === '\t' || !isAddress(first.cells[0]) || top.trimStart().startsWith('"'));
  return isRow ? { delimiter, header, first, isEven: false } : undefined;
}

/** Of several columns of URLs, only a name can tell which one is meant. */
function columnOf(header: Row | undefined, rows: Row[], top: ListedPath): number {
  const names = header?.cells ?? [];
  const columns = [...(header ?? rows[0]).cells.keys()];
  const withUrls = columns.filter((at) => rows.some(({ cells }) => isAddress(cells[at] ?? '')));
  const candidates = withUrls.length ? withUrls : columns.filter((at) => mentionsUrls(names[at]));
  const [column, other] = [
    candidates.filter((at) => namesUrls(names[at] ?? '')).slice(0, 1),
    candidates.filter((at) => rows.every(({ cells }) => isAddress(cells[at] ?? ''))),
    candidates,
  ].find(({ length }) => length)!;
  if (other !== undefined)
    top.refuse('has several columns of URLs. Give the one to read the header "URL"');
  return column;
}

/** The rows that are not empty, up to any that can't be read. */
function rowsOf(text: string, delimiter: string): { rows: Row[]; brokenLine?: number } {
  const rows: Row[] = [];
  let line = 1;
  const take = (record: string[], { lines }: InfoRecord): null => {
    const cells = record.map((cell) => cell.trim());
    if (cells.some(Boolean)) rows.push({ line, cells });
    line = lines + 1;
    return null;
  };
  try {
    const lenient = { relax_quotes: true, relax_column_count: true, ltrim: delimiter !== '\t' };
    parse(text, { delimiter, record_delimiter: '\n', ...lenient, on_record: take });
    return { rows };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { rows, brokenLine: line };
  }
}
