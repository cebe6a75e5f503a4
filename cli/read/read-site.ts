import robotsParser from 'robots-parser';
import { httpUrl } from '../arguments';
import { progressLine, type Terminal } from '../terminal';
import { crawl } from './crawl';
import { readFolder } from './folder';
import type { Page, ReadOptions, Site } from './site';

/** Reads a folder or a server, and gives each page to `onPage` as it comes. */
export async function readSite(
  options: ReadOptions,
  terminal: Terminal,
  onPage: (page: Page) => void,
): Promise<Site> {
  const progress = progressLine(terminal);
  let pages = 0;
  const visit = (page: Page): void => {
    onPage(page);
    progress.show(++pages);
  };
  const site = await (async () =>
    options.target.includes('://')
      ? crawl(httpUrl(options.target, 'The target'), options, visit)
      : readFolder(options, visit))().finally(progress.clear);
  if (site.hasServer) {
    terminal.stderr.write(
      'This build has a server, and only its prerendered pages are in the folder. To cover the other routes too, start it and give its URL.\n',
    );
  }
  return site;
}

/** Tells whether the site's robots.txt keeps Google from a URL. */
export function blockedBy({ root, robotsTxt = '' }: Site): (url: string) => boolean {
  const robots = robotsParser(new URL('/robots.txt', root).href, robotsTxt);
  return (url) => robots.isDisallowed(url, 'Googlebot') === true;
}
