import { readableUrl } from '../addresses';
import type { Entry, ReportData } from '../report-data';

/** Gives the function that keeps the entries which hold each word of a query, the best first. */
export function createSearch(data: ReportData): (entries: Entry[], query: string) => Entry[] {
  const texts = new Map(data.entries.map((entry) => [entry, textsOf(entry)]));
  const faults = data.faults.map(([rule, , text]) =>
    fold(`${rule} ${data.headings[rule]} ${text}`),
  );

  return (entries, query) => {
    const phrase = fold(query);
    if (!phrase) return entries;
    const words = phrase.split(' ');
    // A fault of many pages is searched once.
    const faultHas = words.map((word) => faults.map((text) => text.includes(word)));
    const has = (entry: Entry, word: string, index: number): boolean =>
      texts.get(entry)!.all.includes(word) || entry.faults.some((fault) => faultHas[index][fault]);

    const rankOf = (entry: Entry): [tier: number, length: number] => {
      const { title, oldTitle, addresses } = texts.get(entry)!;
      const tier = [
        entry.now?.title === query.trim(),
        title === phrase || addresses.includes(phrase),
        oldTitle === phrase,
        title.includes(phrase),
        words.every((word) => title.includes(word)),
        words.every((word) => oldTitle.includes(word)),
      ].indexOf(true);
      // Of the titles that hold the words, the shortest is the closest.
      return tier < 0 ? [Number.MAX_SAFE_INTEGER, 0] : [tier, title.length];
    };
    return entries
      .filter((entry) => words.every((word, index) => has(entry, word, index)))
      .map((entry) => ({ entry, rank: rankOf(entry) }))
      .sort(({ rank: a }, { rank: b }) => a[0] - b[0] || a[1] - b[1])
      .map(({ entry }) => entry);
  };
}

interface Texts {
  title: string;
  oldTitle: string;
  addresses: string[];
  all: string;
}

function textsOf({ url, now, before, story, changes = [], movedFrom = [] }: Entry): Texts {
  const addresses = [...new Set([url, readableUrl(url)])].map(fold);
  const texts = [now, before].flatMap((page) =>
    page
      ? [page.title, page.description, page.social.title, page.social.description, ...page.types]
      : [],
  );
  const all = new Set([...addresses, ...texts, story, ...changes, ...movedFrom]);
  return {
    title: fold(now?.title ?? ''),
    oldTitle: fold(before?.title ?? ''),
    addresses,
    all: fold([...all].join(' ')),
  };
}

/** A search minds no case, accent or width, nor which quote, dash or space a text was set with. */
function fold(text: string): string {
  return text
    .replace(/[‘’‚‛‹›ʼ′´`]/g, "'")
    .replace(/[“”„‟«»″]/g, '"')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|\p{Cf}/gu, '')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
}
