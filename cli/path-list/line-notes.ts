import { append } from 'ngx-seo-head/internal';
import type { ListedPath } from './entry';

const MAX_RANGES = 20;

/** Such as "lines 2, 5–9 and 12 of gone.csv". */
export function describeLines(file: string, entries: ListedPath[]): string {
  const lines = [...new Set(entries.map(({ line }) => line))];
  const ranges: [from: number, to: number][] = [];
  for (const line of lines) {
    const last = ranges.at(-1);
    if (last?.[1] === line - 1) last[1] = line;
    else ranges.push([line, line]);
  }
  const shown = ranges.slice(0, MAX_RANGES);
  const parts = shown.map(([from, to]) => (from === to ? `${from}` : `${from}–${to}`));
  const more = lines.filter((line) => line > shown.at(-1)![1]).length;
  const list = new Intl.ListFormat('en-GB').format(more ? [...parts, `${more} more`] : parts);
  return `${lines.length > 1 ? 'lines' : 'line'} ${list} of ${file}`;
}

/** Some entries that are URLs, by their host. */
export function byHost(entries: ListedPath[]): [host: string, entries: ListedPath[]][] {
  const groups = new Map<string, ListedPath[]>();
  for (const entry of entries) append(groups, new URL(entry.text).host, entry);
  return [...groups];
}
