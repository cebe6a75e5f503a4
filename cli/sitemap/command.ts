import { join } from 'node:path';
import { readArguments } from '../arguments';
import { blockedBy, readSite } from '../read/read-site';
import { isSelfCanonical, type Page } from '../read/site';
import { count, InputError, printable, type Terminal } from '../terminal';
import { lastmodOf } from './lastmod';
import { robotsWith, writeFiles } from './write';
import { SITEMAP, sitemapFiles, type Entry } from './xml';

export async function sitemapCommand(args: string[], terminal: Terminal): Promise<number> {
  const { options, values } = readArguments(args, { out: { type: 'string' } });
  const pages: (Entry & Pick<Page, 'canonical'>)[] = [];
  const site = await readSite(
    options,
    terminal,
    ({ url, canonical, alternates, tags, isIndexable, isShell }) => {
      if (!isIndexable || isShell) return;
      const named = alternates.filter(
        ([hreflang, href]) => /^[\w-]+$/.test(hreflang) && URL.canParse(href),
      );
      pages.push(structuredClone({ url, canonical, alternates: named, lastmod: lastmodOf(tags) }));
    },
  );
  const refuse = (reasons: string[]): number => {
    terminal.stderr.write(`${[...reasons, 'Nothing was written.'].map(printable).join('\n')}\n`);
    return 1;
  };

  if (site.isRootLocal) {
    throw new InputError(
      'No page has an absolute canonical that tells the public address. Give --site-url.',
    );
  }
  if (site.gaps.length) {
    return refuse([
      ...site.gaps.map(({ url, message }) => `${url}: ${message}`),
      'A sitemap of this would lack pages.',
    ]);
  }
  const isBlocked = blockedBy(site);
  const entries = pages
    .filter((page) => isSelfCanonical(site, page) && !isBlocked(page.url))
    .sort((a, b) => (a.url < b.url ? -1 : 1));
  if (!entries.length) {
    return refuse([
      `No page is rendered, indexable, allowed by robots.txt and its own canonical under ${site.root}.`,
    ]);
  }

  const folder = (values['out'] as string | undefined) ?? site.folder ?? '.';
  const files = new Map<string, string | Buffer>(sitemapFiles(entries, site.root));
  writeFiles(
    folder,
    files.set('robots.txt', robotsWith(site.root + SITEMAP, folder, site.robotsTxt)),
  );
  terminal.stdout.write(
    `Listed ${count(entries.length, 'page')} in ${join(folder, SITEMAP)}, and named it in robots.txt.\n`,
  );
  if (new URL(site.root).pathname !== '/') {
    terminal.stderr.write(
      `Crawlers read only ${new URL('/robots.txt', site.root)}. Put the Sitemap line there.\n`,
    );
  }
  return 0;
}
