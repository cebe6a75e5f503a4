import { pathUnder, type CrawledPage } from 'ngx-seo-head/internal/site';
import { httpUrl } from '../arguments';
import { progressLine, type Terminal } from '../terminal';
import { readFolder } from './folder';
import type { ReadOptions, ReadSite } from './options';
import { readServer } from './server';

/** Reads a folder or a server, and gives each page to `onPage` as it comes. */
export async function readSite(
  options: ReadOptions,
  terminal: Terminal,
  onPage: (page: CrawledPage) => void,
): Promise<ReadSite> {
  const progress = progressLine(terminal);
  let pages = 0;
  let sample: Pick<CrawledPage, 'base' | 'links' | 'url'> | undefined;
  const visit = (page: CrawledPage): void => {
    onPage(page);
    if (page.base) sample ??= { base: page.base, links: page.links, url: page.url };
    progress.show(++pages);
  };
  const site = await (async () =>
    options.target.includes('://')
      ? readServer(httpUrl(options.target, 'The target'), options, visit)
      : readFolder(options, visit))().finally(progress.clear);

  if (sample && linksLeaveRoot(site.root, sample)) {
    site.gaps.push({
      rule: 'root-mismatch',
      url: site.root,
      message: `The site is read as ${site.root}, but its <base href> is "${sample.base}", so its links lead outside that root and none was checked. Build it with that path as its base href. If that is not its address, correct --site-url.`,
    });
  }
  if (site.hasServer) {
    terminal.stderr.write(
      'This build has a server, and only its prerendered pages are in the folder. To cover the other routes too, start it and give its URL.\n',
    );
  }
  return site;
}

function linksLeaveRoot(
  root: string,
  { base = '', links, url }: Pick<CrawledPage, 'base' | 'links' | 'url'>,
): boolean {
  const origin = new URL('/', root).href;
  const isOutside = (link: string): boolean =>
    link.startsWith(origin) && pathUnder(root, link) === undefined;
  const own = links.filter((link) => link.startsWith(origin));
  return URL.canParse(base, url) && isOutside(new URL(base, url).href) && own.every(isOutside);
}
