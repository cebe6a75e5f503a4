import { fail } from 'ngx-seo-head/internal';
import {
  crawl,
  detailsOf,
  Exclusions,
  Listing,
  nameParts,
  PartCounter,
  URLSET_END,
  URLSET_START,
  urlElement,
  type Entry,
  type RobotsTxt,
} from 'ngx-seo-head/internal/site';
import { findEntrance, renderForSitemap } from './entrance';
import { Pace } from './pace';
import { readSource } from './read-source';
import { ServedFile } from './served-file';
import type { Settings } from './settings';
import { SortedLines } from './sorted-lines';

const XML = 'application/xml';
const CHUNK_LENGTH = 250_000;

/** What the server's static files answer before the engine is asked. A catch-all route would render them. */
const STATIC_FILE =
  /\.(avif|css|csv|docx?|gif|ico|jpe?g|json|m?js|mp[34]|pdf|png|svg|txt|web[mp]|woff2?|xlsx?|xml|zip)(\?|$)/i;

/** Builds the sitemap's files, whole or not at all. They depend on the pages alone, not on their order. */
export async function buildSitemap(
  settings: Settings,
  robots: RobotsTxt | undefined,
  asked: string,
): Promise<Map<string, ServedFile>> {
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

  const found = discover ? await findPages(settings, robots, exclusions, asked) : undefined;
  found?.entries.forEach(add);
  const isLeftOut =
    found?.isLeftOut ?? ((url: string): boolean => exclusions.has(url) || !!robots?.blocks(url));
  for (const [index, source] of sources.entries()) {
    const name = `sitemap.sources[${index}]${source.name && ` (${source.name})`}`;
    await readSource(
      source,
      name,
      settings,
      deadline,
      (entry) => isLeftOut(entry.url) || add(entry),
    );
  }

  const parts = await writeParts(lines, origin);
  if (!parts.length) fail(`no page under ${root} may be listed`);
  return nameParts(parts, root, (index) => new ServedFile(XML, index));
}

/** Reads the site as the command line does, by rendering it. */
async function findPages(
  settings: Settings,
  robots: RobotsTxt | undefined,
  exclusions: Exclusions,
  asked: string,
): Promise<{ entries: Entry[]; isLeftOut(url: string): boolean }> {
  const { maxPages, maxTime, concurrency } = settings.sitemap!;
  const { local, start } = await findEntrance(settings, asked);
  const listing = new Listing();
  const pace = new Pace();
  const crawled = await crawl(
    [start],
    {
      local,
      root: settings.root,
      robots,
      exclusions,
      maxPages,
      concurrency,
      maxMilliseconds: maxTime * 1000,
      boundNames: { pages: 'sitemap.maxPages', time: 'sitemap.maxTime' },
      async load(url) {
        if (STATIC_FILE.test(url)) return { status: 200 };
        // A prerendered page comes with no wait at all.
        await pace.rest();
        return renderForSitemap(settings, url);
      },
    },
    (page) => listing.add(page),
  );
  const site = { ...crawled, isRootLocal: false };
  if (site.gaps.length) {
    const told = site.gaps.slice(0, 5).map(({ url, message }) => `${url}: ${message}`);
    fail(
      `${told.join(' ')} Or leave pages out with sitemap.exclude, or list them in sitemap.sources`,
    );
  }
  return { entries: listing.finish(site).entries, isLeftOut: (url) => !!listing.whyNot(site, url) };
}

async function writeParts(lines: SortedLines, origin: string): Promise<ServedFile[]> {
  const parts: ServedFile[] = [];
  const counter = new PartCounter();
  const pace = new Pace();
  let text = '';
  let packing: Promise<void> | undefined;
  const write = (url: string, details: string): void => {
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
  return parts;
}
