import {
  count,
  Listing,
  SITEMAP,
  sitemapFiles,
  type Gap,
  type LeftOut,
} from 'ngx-seo-head/internal/site';
import { join } from 'node:path';
import { HEADER_OPTION, readArguments } from '../arguments';
import { shownUrl } from '../read/folder';
import { readSite } from '../read/read-site';
import { InputError, printable, type Terminal } from '../terminal';
import { robotsWith, writeSitemap } from './files';

const SHOWN_PER_REASON = 5;

export async function sitemapCommand(args: string[], terminal: Terminal): Promise<number> {
  const { options, values } = readArguments(args, {
    ...HEADER_OPTION,
    out: { type: 'string' },
    json: { type: 'boolean' },
  });
  const listing = new Listing();
  const site = await readSite(options, terminal, (page) => listing.add(page));
  const { entries, leftOut } = listing.finish(site);
  const print = (stream: 'stdout' | 'stderr', lines: string[]): void =>
    void terminal[stream].write(`${lines.map(printable).join('\n')}\n`);
  const printJson = (files: string[], problems: string[]): void =>
    void terminal.stdout.write(
      `${JSON.stringify({ listed: files.length ? entries.length : 0, files, leftOut, problems }, null, 2)}\n`,
    );
  const refuse = (problems: string[], more: string[]): number => {
    if (values['json']) printJson([], problems);
    print('stderr', [...problems, ...more, 'Nothing was written.']);
    return 1;
  };

  const tell = ({ url, message }: Gap): string => `${shownUrl(url)}: ${shownUrl(message)}`;
  const gaps = site.gaps.filter(({ isFileOnly }) => !isFileOnly);
  if (gaps.length)
    return refuse(gaps.map(tell), ['The site was not fully read, so the sitemap could be wrong.']);
  if (site.gaps.length)
    print('stderr', [
      ...site.gaps.map(tell),
      'These URLs are treated as files, and are not listed.',
    ]);
  if (site.isRootLocal) {
    throw new InputError(
      'No page has an absolute canonical that shows the public URL. Give --site-url.',
    );
  }
  if (!entries.length) {
    return refuse(
      [
        `No page is rendered, indexable, allowed by robots.txt and its own canonical under ${site.root}.`,
      ],
      describe(leftOut),
    );
  }

  const folder = (values['out'] as string | undefined) ?? site.folder ?? '.';
  const robots = robotsWith(site.home + SITEMAP, folder, site.robots);
  const files = new Map<string, string | Uint8Array>(sitemapFiles(entries, site.home)).set(
    robots.name,
    robots.bytes,
  );
  writeSitemap(folder, files);

  if (values['json'])
    printJson(
      [...files.keys()].map((name) => join(folder, name)),
      [],
    );
  else
    print('stdout', [
      `Listed ${count(entries.length, 'page')} in ${join(folder, SITEMAP)}, and added it to robots.txt.`,
      ...describe(leftOut),
    ]);
  if (robots.differs)
    print('stderr', [
      `${join(folder, robots.name)} was there already, and its rules are not the site's. Check which is right.`,
    ]);
  if (new URL(site.home).pathname !== '/') {
    print('stderr', [
      `Crawlers read only ${new URL('/robots.txt', site.home)}. Put the Sitemap line there.`,
    ]);
  }
  return 0;
}

function describe(leftOut: LeftOut[]): string[] {
  return [...new Set(leftOut.map(({ reason }) => reason))].sort().flatMap((reason) => {
    const group = leftOut.filter((entry) => entry.reason === reason);
    const more = group.length - SHOWN_PER_REASON;
    return [
      `Left out ${count(group.length, 'page')} (${reason}):`,
      ...group.slice(0, SHOWN_PER_REASON).map(({ url, detail }) => `  ${url} ${detail}`),
      ...(more > 0 ? [`  and ${more} more; --json lists them all`] : []),
    ];
  });
}
