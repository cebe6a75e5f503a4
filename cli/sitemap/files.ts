import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf, RobotsTxt, SITEMAP } from 'ngx-seo-head/internal/site';
import { decodeText } from '../read/decode';
import { InputError } from '../terminal';
import { writeFiles, type Changes } from '../write-files';

/** Writes the files, and removes the parts of an earlier sitemap that this one lacks. */
export function writeSitemap(folder: string, files: Changes): void {
  const oldIndex = readIfThere(join(folder, SITEMAP))?.toString() ?? '';
  const oldParts = [...oldIndex.matchAll(/\/(sitemap-\d+\.xml)<\/loc><\/sitemap>/g)];
  const removed = oldParts.map(([, part]): [string, null] => [part, null]);
  writeFiles(folder, new Map([...removed, ...files]), 'The folder');
}

interface RobotsFile {
  name: string;
  bytes: Uint8Array;
  /** The folder has its own, with other lines than the site's. */
  differs: boolean;
}

/**
 * The robots.txt that names a sitemap: the one in the folder, else the site's, else a new one.
 * What is there stays byte for byte, except UTF-16, which no crawler reads.
 */
export function robotsWith(
  sitemapUrl: string,
  folder: string,
  sitesOwn: RobotsTxt | undefined,
): RobotsFile {
  const name = 'robots.txt';
  const inFolder = readIfThere(join(folder, name));
  const found =
    inFolder ?? Buffer.from(sitesOwn?.bytes ?? Buffer.from('User-agent: *\nAllow: /\n'));
  const text = decodeFile(join(folder, name), found);
  const rulesOf = (all: string): string =>
    all
      .replace(/^[ \t]*sitemap[ \t]*:.*/gim, '')
      .replace(/\s+/g, ' ')
      .trim();
  const differs = !!sitesOwn && rulesOf(sitesOwn.text) !== rulesOf(text);
  const bytes = found.includes(0) ? Buffer.from(text) : found;
  if (new RobotsTxt(text).sitemaps.includes(sitemapUrl)) return { name, bytes, differs };
  const newline = /\r\n?/.exec(text)?.[0] ?? '\n';
  const gap = text && newline.repeat(/[\r\n]$/.test(text) ? 1 : 2);
  return {
    name,
    bytes: Buffer.concat([bytes, Buffer.from(`${gap}Sitemap: ${sitemapUrl}${newline}`)]),
    differs,
  };
}

function decodeFile(file: string, bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch (error) {
    throw new InputError(`Could not read ${file}: ${causeOf(error)}.`);
  }
}

function readIfThere(file: string): Buffer | undefined {
  return existsSync(file) ? readFileSync(file) : undefined;
}
