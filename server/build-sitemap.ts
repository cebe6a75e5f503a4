import { fail } from 'ngx-seo-head/internal';
import {
  count,
  detailsOf,
  Exclusions,
  nameParts,
  PartCounter,
  URLSET_END,
  URLSET_START,
  urlElement,
  type Entry,
  type RobotsTxt,
} from 'ngx-seo-head/internal/site';
import { findPages, type Found } from './find-pages';
import { Pace } from './pace';
import { readSource } from './read-source';
import { ServedFile } from './served-file';
import type { Settings } from './settings';
import { SortedLines } from './sorted-lines';

const XML = 'application/xml';
const CHUNK_LENGTH = 250_000;

const TOTAL = 'the sitemap';

/** A build's files, and what the next build compares itself with. */
export interface Sitemap {
  files: Map<string, ServedFile>;
  found: Found | undefined;
  /** How many pages each source gave, and the sitemap has. */
  counts: Map<string, number>;
}

/** Builds the sitemap's files, whole or not at all. They depend on the pages alone, not on their order. */
export async function buildSitemap(
  settings: Settings,
  robots: RobotsTxt | undefined,
  asked: string,
  last: Sitemap | undefined,
): Promise<Sitemap> {
  const { root } = settings;
  const { sources, discover, exclude, maxTime } = settings.sitemap!;
  const deadline = Date.now() + maxTime * 1000;
  const exclusions = new Exclusions(exclude);
  exclusions.addBase(root);
  const { origin } = new URL(root);
  const lines = new SortedLines();
  // A tab sorts before every character of a URL.
  const add = (entry: Entry): void =>
    lines.add(`${entry.url.slice(origin.length)}\t${detailsOf(entry)}`);

  const crawled = discover
    ? await findPages(settings, { robots, exclusions, asked, deadline, last: last?.found })
    : undefined;
  crawled?.entries.forEach(add);
  const isLeftOut = crawled?.isLeftOut ?? ((url: string): boolean => !!robots?.blocks(url));
  const counts = new Map<string, number>();
  for (const [index, source] of sources.entries()) {
    const name = `sitemap.sources[${index}]${source.name && ` (${source.name})`}`;
    const given = await readSource(source, name, settings, deadline, (entry) => {
      exclusions.addLanguages(entry);
      if (!isLeftOut(entry.url)) add(entry);
    });
    counts.set(name, given);
  }

  // Exclusions come last, as the last entry may be the one that tells a language's root.
  const { parts, urls } = await writeParts(lines, origin, exclusions);
  reportLoss(settings, counts.set(TOTAL, urls), last);
  if (!parts.length) fail(`no page under ${root} may be listed`);
  const files = nameParts(parts, root, (index) => new ServedFile(XML, index));
  await Promise.all([...files.values()].map((file) => file.finish()));
  return { files, found: crawled?.found, counts };
}

/** A site may shrink, so this fails no build. But an API that answers an outage with `[]` looks the same. */
function reportLoss({ report }: Settings, counts: Sitemap['counts'], last?: Sitemap): void {
  const losses = [...counts].flatMap(([name, now]) => {
    const before = last?.counts.get(name) ?? 0;
    return now < before / 2
      ? `${name} went from ${count(before, 'URL')} to ${now.toLocaleString('en')}`
      : [];
  });
  if (losses.length)
    report(new Error(`ngx-seo-head: the new sitemap lost most URLs: ${losses.join(', and ')}.`));
}

async function writeParts(
  lines: SortedLines,
  origin: string,
  exclusions: Exclusions,
): Promise<{ parts: ServedFile[]; urls: number }> {
  const parts: ServedFile[] = [];
  const counter = new PartCounter();
  const pace = new Pace();
  let text = '';
  let urls = 0;
  let packing: Promise<void> | undefined;
  const write = (url: string, details: string): void => {
    if (exclusions.has(origin + url)) return;
    urls++;
    const element = urlElement(origin + url, details);
    if (counter.beginsPart(element)) {
      packing = parts.at(-1)?.append(text + URLSET_END);
      parts.push(new ServedFile(XML));
      text = URLSET_START;
    } else if (text.length > CHUNK_LENGTH) {
      packing = parts.at(-1)!.append(text);
      text = '';
    }
    text += element;
  };

  // Of a page that is given twice, the entry that says the most counts.
  let [url, details] = ['', ''];
  for (const line of lines.take()) {
    const tab = line.indexOf('\t');
    const next = line.slice(0, tab);
    if (url && next !== url) write(url, details);
    if (next !== url || line.length - tab > details.length) details = line.slice(tab + 1);
    url = next;
    if (pace.isDue) await Promise.all([pace.rest(), packing]);
  }
  if (url) write(url, details);
  await parts.at(-1)?.append(text + URLSET_END);
  return { parts, urls };
}
