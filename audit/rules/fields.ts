import { UNKNOWN_FIELD } from 'ngx-seo-head/internal';
import { quote, type Rule } from '../page';

/** The number of single-letter edits between two words. */
function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length];
}

/** The known name that is a slip of the pen away, or else one that begins or ends the same. */
function nearest(name: string, known: string[]): string | undefined {
  const word = name
    .slice(0, 40)
    .toLowerCase()
    .replace(/[^a-z]/g, '');
  const ranked = known
    .map((field) => ({
      field,
      lower: field.toLowerCase(),
      edits: distance(word, field.toLowerCase()),
    }))
    .sort((a, b) => a.edits - b.edits);
  const isPart = (lower: string): boolean =>
    word.length > 2 && (lower.startsWith(word) || lower.endsWith(word));
  return ranked.find(({ lower, edits }) => edits <= Math.min(2, word.length / 2) || isPart(lower))
    ?.field;
}

export const fieldUnknown: Rule = {
  severity: 'warning',
  check(page, report) {
    for (const [key, { origin, knownFields }] of page.layers.flatMap((layer) => [...layer])) {
      if (!knownFields) continue;
      const name = key.slice(UNKNOWN_FIELD.length);
      const meant = nearest(name.replace(/^article\./, ''), knownFields);
      const advice = meant
        ? `Did you mean \`${meant}\`?`
        : 'Remove it, or write the tag with `meta`.';
      report(`${quote(name)} is no field, and is ignored. ${advice}`, { source: origin.name });
    }
  },
};
