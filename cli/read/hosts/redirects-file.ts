import { count } from 'ngx-seo-head/internal/site';
import type { HostSettings, RedirectRule } from './host-settings';

/** One line of a `_redirects` file that has the form of a rule. Each host has its own defaults. */
export interface RedirectsLine {
  from: string;
  query: string[][];
  to: string;
  status: number | undefined;
  /** Its status ends with `!`. */
  hasForce: boolean;
  /** The names of those that follow the status, such as `Country`. */
  conditions: string[];
}

/** Gives a line's rule, nothing for one that does not concern a crawler, or why the host drops it. */
export type LineReader = (line: RedirectsLine) => RedirectRule | undefined | { dropped: string };

const LINE =
  /^(?<from>(?:\/|https?:\/\/)\S*)(?<query>(?:\s+[^\s/=]+=\S*)*)\s+(?<to>[^\s\d]\S*)(?:\s+(?<status>[2-5]\d\d)(?<force>!)?)?(?<conditions>(?:\s+\w+=\S+)*)$/;

const NO_RULE = { dropped: 'with no valid rule. Write it as "/from /to 301"' };

/** Reads the `_redirects` of Netlify or Cloudflare, and tells of the lines that the host drops. */
export function readRedirectsFile(
  text: string,
  readLine: LineReader,
): Required<Pick<HostSettings, 'rules' | 'unread'>> {
  const rules: RedirectRule[] = [];
  const dropped = new Map<string, { first: number; lines: number }>();
  for (const [index, given] of text.split(/\r\n?|\n/).entries()) {
    const content = given.replace(/(^|\s)#.*/, '').trim();
    if (!content) continue;
    const line = parseLine(content);
    const read = line ? readLine(line) : NO_RULE;
    if (read && 'dropped' in read) {
      const { first = index + 1, lines = 0 } = dropped.get(read.dropped) ?? {};
      dropped.set(read.dropped, { first, lines: lines + 1 });
    } else if (read) rules.push(read);
  }
  const unread = [...dropped].map(([cause, { first, lines }]) => {
    const which = lines > 1 ? `${count(lines, 'line')}, from line ${first} on,` : `line ${first}`;
    return `${which} of _redirects, ${cause}.`;
  });
  return { rules, unread };
}

function parseLine(text: string): RedirectsLine | undefined {
  const { from, query, to, status, force, conditions } = LINE.exec(text)?.groups ?? {};
  if (!from) return undefined;
  const pairsIn = (words: string): string[][] =>
    (words.match(/\S+/g) ?? []).map((pair) => pair.split('='));
  return {
    from,
    query: pairsIn(query),
    to,
    status: status ? Number(status) : undefined,
    hasForce: !!force,
    conditions: pairsIn(conditions).map(([name]) => name),
  };
}
