import { causeOf } from 'ngx-seo-head/internal/site';
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { decodeText } from '../read/decode';
import { decodeXml, parseSitemap, unpacked } from '../read/sitemaps';
import { InputError } from '../terminal';
import { checked, entryAt, type ListedPath } from './entry';
import { readLines } from './lines';
import { readTable } from './table';

export type { ListedPath };

/** How a zip file, which an xlsx or ods file is too, and an xls file begin. */
const WORKBOOKS = ['504b0304', 'd0cf11e0'];

/** Reads a list of URLs or paths as people save one: one on each line, a table, or a sitemap. */
export function readPathList(file: string): ListedPath[] {
  try {
    const bytes = unpacked(readFileSync(file));
    const text = decodeList(bytes);
    if (text.trimStart().startsWith('<')) return readSitemap(file, bytes);
    return readTable(file, text) ?? readLines(file, text);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`Could not read ${file}: ${causeOf(error)}.`);
  }
}

function decodeList(bytes: Uint8Array): string {
  if (WORKBOOKS.includes(Buffer.from(bytes.subarray(0, 4)).toString('hex')))
    throw new Error(
      'it is a zip file or a workbook. Unpack it, or save the sheet of URLs as CSV, and give that file',
    );
  // Excel saves a plain CSV file in Windows' code page.
  return decodeText(bytes, isUtf8(bytes) ? 'UTF-8' : 'windows-1252').replace(/\r\n?/g, '\n');
}

function readSitemap(file: string, bytes: Uint8Array): ListedPath[] {
  const { locations, lines, isIndex } = parseSitemap(decodeXml(bytes));
  if (!lines) throw new Error('it is a feed, which lists only the latest pages');
  if (isIndex)
    throw new Error(
      `it is an index of sitemaps, and lists no page itself. Give one of those, such as ${locations[0]}, or their URLs in one file`,
    );
  return locations.map((url, index) => checked(entryAt(file, lines[index], url)));
}
