import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf, RobotsTxt, SITEMAP } from 'ngx-seo-head/internal/site';
import { decodeText } from '../read/decode';
import { InputError } from '../terminal';

/** Writes all files under other names first, so a failure leaves the old ones whole. */
export function writeFiles(folder: string, files: Map<string, string | Uint8Array>): void {
  mkdirSync(folder, { recursive: true });
  const oldIndex = readIfThere(join(folder, SITEMAP))?.toString() ?? '';
  const draftOf = (name: string): string => join(folder, `.${name}.${process.pid}.tmp`);
  try {
    files.forEach((content, name) => writeFileSync(draftOf(name), content));
    files.forEach((_, name) => renameSync(draftOf(name), join(folder, name)));
  } finally {
    files.forEach((_, name) => rmSync(draftOf(name), { force: true }));
  }
  for (const [, part] of oldIndex.matchAll(/\/(sitemap-\d+\.xml)<\/loc><\/sitemap>/g)) {
    if (!files.has(part)) rmSync(join(folder, part), { force: true });
  }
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
