import { fail, summarize, type CardFormat, type HeadSummary } from 'ngx-seo-head/internal';
import { causeOf, count, pathUnder, type CrawledSite } from 'ngx-seo-head/internal/site';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { namedCard } from '../../images/card-url';
import { isDrawnJpeg } from '../../images/jpeg';
import { readCard, type PageCard } from '../../images/read-card';
import { readArguments } from '../arguments';
import { shownUrl } from '../read/folder';
import { decodePath } from '../read/page-files';
import type { ReadSite } from '../read/options';
import { readSite } from '../read/read-site';
import { Build } from '../snapshot/build';
import { writeBuild } from '../snapshot/write-build';
import { InputError, printable, type Terminal } from '../terminal';
import { painterOf, readDesign, type DesignFlags } from './design';

/** A page that has an image, before the site's root is known. */
interface Candidate {
  url: string;
  og: HeadSummary['og'];
  card: PageCard;
}

/** A card to draw, and its file within the folder. */
interface Job {
  url: string;
  file: string;
  format: CardFormat;
  card: PageCard;
}

export async function imagesCommand(args: string[], terminal: Terminal): Promise<number> {
  const { options, values } = readArguments(args, {
    config: { type: 'string' },
    color: { type: 'string' },
    logo: { type: 'string' },
    font: { type: 'string', multiple: true },
  });
  if (options.target.includes('://'))
    throw new InputError('images takes a folder. On a server, use createImageHandler.');
  const tell = (line: string): unknown => terminal.stderr.write(`${printable(shownUrl(line))}\n`);
  const warn = (warning: string): unknown => tell(`Warning: ${warning}.`);
  const design = await readDesign(values as DesignFlags, warn);
  const painter = await painterOf(design, warn);

  const candidates: Candidate[] = [];
  let isSnapshot = false;
  const site = await readSite(options, terminal, (page) => {
    isSnapshot ||= page.isSnapshot;
    const { og } = summarize(page.tags);
    if (!URL.canParse(og['image'] ?? '')) return;
    const card = readCard(page, og['image']!, '');
    candidates.push({ url: page.url, og, card: design.template ? card : { ...card, jsonLd: [] } });
  });
  const jobs = candidates.flatMap((candidate) => jobOf(candidate, site) ?? []);
  const problems = site.gaps
    .filter(({ rule }) => rule === 'page-unreadable')
    .map(({ url, message }) => `${url}: ${message}`);
  if (!jobs.length)
    problems.push('No page has a card. Add withSocialImages() to provideSeo, and build again.');

  let written = 0;
  const queue = jobs.values();
  const work = async (): Promise<void> => {
    for (const { url, file, format, card } of queue) {
      const path = join(site.folder!, file);
      try {
        if (format === 'jpeg' && (await isOwnPhoto(path)))
          fail(
            `${file} is the app's own file, and has the same path as this page's card. Rename it`,
          );
        const { bytes } = await painter.draw(card, format);
        await mkdir(dirname(path), { recursive: true });
        await writeFile(path, bytes);
        written++;
      } catch (error) {
        problems.push(`${url}: ${(error as Error).message}`);
      }
    }
  };
  await Promise.all(Array.from({ length: Math.min(4, availableParallelism()) }, work));
  if (written && isSnapshot) indexFolders(site, jobs, tell);

  if (written) terminal.stdout.write(`Drew ${count(written, 'card')} in ${site.folder}.\n`);
  problems.forEach(tell);
  return problems.length ? 1 : 0;
}

/** The app may have a route with the path of a card's folder, which a host must not refuse. */
function indexFolders({ folder, root }: ReadSite, jobs: Job[], tell: (line: string) => void): void {
  try {
    const build = new Build(folder!, new URL(root));
    const indexes = [...build.folderIndexes(jobs.map(({ file }) => file))];
    writeBuild(build.folder, new Map(indexes.filter(([name]) => !build.earlier.has(name))));
  } catch (error) {
    tell(`Warning: the folders of the cards have no index.html. ${causeOf(error)}`);
  }
}

/** Whether there is a file that no earlier run drew. */
function isOwnPhoto(path: string): Promise<boolean> {
  return readFile(path).then(
    (file) => !isDrawnJpeg(file),
    () => false,
  );
}

/** Where a page's card goes, if the page names its own. A staging build's pages tell no origin. */
function jobOf({ url, og, card }: Candidate, site: CrawledSite): Job | undefined {
  const named = namedCard(og, site.root);
  if (!named) return undefined;
  const { origin } = new URL(site.root);
  const address = origin + named.folder + named.page.slice(1);
  const isOwn = [address, `${address}/`].some((spelling) => {
    const found = site.find(spelling);
    return found?.kind === 'page' && found.url === url;
  });
  const path = isOwn && pathUnder(site.root, origin + new URL(og['image']!).pathname);
  if (!path) return undefined;
  return { url, file: decodePath(path), format: named.format, card: { ...card, path: named.page } };
}
