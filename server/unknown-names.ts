import { isRecord } from 'ngx-seo-head/internal';

/** Reports each property of an object that is not among the known ones. */
export type CheckNames = (owner: string, given: unknown, known: readonly string[]) => void;

/** A source may give other names with each entry. */
const MAX_REPORTS = 50;

const IGNORED =
  'It is left out on purpose, as Google ignores it. Set an accurate `lastmod` instead.';
const ADVICE = new Map([
  ['priority', IGNORED],
  ['changefreq', IGNORED],
  ['changefrequency', IGNORED],
  ['crawldelay', "Give a rule `other: { 'Crawl-delay': 2 }`."],
]);

/** Each name is reported once in a handler's life, however many entries and builds have it. */
export function unknownNamesTo(report: (error: Error) => void): CheckNames {
  const reported = new Set<string>();
  return (owner, given, known) => {
    if (!isRecord(given)) return;
    for (const name of Object.keys(given)) {
      if (known.includes(name) || reported.size >= MAX_REPORTS) continue;
      const fault = `${owner} has no \`${name.slice(0, 80)}\``;
      if (reported.has(fault)) continue;
      reported.add(fault);
      const advice = ADVICE.get(name.toLowerCase()) ?? `It takes ${known.join(', ')}.`;
      report(new Error(`ngx-seo-head: ${fault}. ${advice}`));
    }
  };
}
