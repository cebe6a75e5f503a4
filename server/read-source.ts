import { expected, fail } from 'ngx-seo-head/internal';
import { causeOf, count, watched, type Entry } from 'ngx-seo-head/internal/site';
import { ENTRY_PROPERTIES, lacksOwnVersion, readEntry } from './entries';
import type { SitemapSource } from './options';
import { Pace } from './pace';
import type { Settings } from './settings';

/** A source with no end must not take all memory. */
const MAX_ENTRIES = 5_000_000;
const MAX_REPORTS = 10;
/** Past this many bad entries, a source that gives more bad than good is broken. */
const MAX_STRAYS = 100;

/** Gives each good entry of a source to `add`, and counts them. If the source fails, it throws an error that names it. */
export async function readSource(
  source: SitemapSource,
  name: string,
  { site, root, sitemap, refuse, report, checkNames }: Settings,
  deadline: number,
  add: (entry: Entry) => void,
): Promise<number> {
  const { timeout, maxTime } = sitemap!;
  const pace = new Pace();
  let [good, bad] = [0, 0];
  let isOver = false;
  const oneSided = { entries: 0, example: '' };

  const take = (given: unknown): void => {
    if (isOver) fail('it arrived after the time limit');
    if (good + bad >= MAX_ENTRIES) fail(`it returns more than ${count(MAX_ENTRIES, 'page')}`);
    try {
      checkNames('a sitemap entry', given, ENTRY_PROPERTIES);
      const entry = readEntry(given, site, root);
      if (lacksOwnVersion(entry) && !oneSided.entries++) oneSided.example = entry.url;
      add(entry);
      good++;
    } catch (cause) {
      if (++bad <= MAX_REPORTS) refuse(`entry ${good + bad}`, name, cause);
    }
  };
  const readAll = async (): Promise<void> => {
    const entries: unknown = await source();
    if (!entries || typeof entries !== 'object') expected('an iterable of pages', entries);
    if (Symbol.asyncIterator in entries) {
      for await (const given of entries as AsyncIterable<unknown>) {
        take(given);
        if (pace.isDue) await pace.rest();
      }
    } else if (Symbol.iterator in entries) {
      for (const given of entries as Iterable<unknown>) {
        take(given);
        if (pace.isDue) await pace.rest();
      }
    } else expected('an iterable of pages', entries);
  };

  let last = { entries: 0, at: Date.now() };
  const whyLate = (): string | false => {
    const now = Date.now();
    if (good + bad !== last.entries) last = { entries: good + bad, at: now };
    if (now > deadline) return `the build took over ${maxTime} s. Raise sitemap.maxTime`;
    return (
      now - last.at > timeout * 1000 &&
      `it returned no entry for ${timeout} s (the limit is sitemap.timeout)`
    );
  };

  try {
    await watched(readAll(), whyLate);
    if (bad > good && (!good || bad > MAX_STRAYS))
      fail(`${bad} of its ${good + bad} entries are not valid pages`);
    if (bad > MAX_REPORTS)
      refuse(`${bad - MAX_REPORTS} more entries`, name, 'they are invalid too');
    if (oneSided.entries) {
      report(
        new Error(
          `ngx-seo-head: in ${name}, the alternates of ${count(oneSided.entries, 'page')} lack the page itself, so search engines may ignore them. Add its own language, for example to ${oneSided.example}.`,
        ),
      );
    }
    return good;
  } catch (cause) {
    throw new Error(`${name} failed: ${(cause as Error)?.message || causeOf(cause)}`, { cause });
  } finally {
    isOver = true;
  }
}
