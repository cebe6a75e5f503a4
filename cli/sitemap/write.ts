import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import robotsParser from 'robots-parser';
import { decodeText } from '../read/decode';
import { SITEMAP } from './xml';

/** Writes all files under other names first, so a failure leaves the old ones whole. */
export function writeFiles(folder: string, files: Map<string, string | Buffer>): void {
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

/**
 * The robots.txt that names a sitemap: the one in the folder, else the site's, else a new one.
 * What is there stays byte for byte, except UTF-16, which no crawler reads.
 */
export function robotsWith(
  sitemapUrl: string,
  folder: string,
  sitesOwn: string | undefined,
): Buffer {
  const found =
    readIfThere(join(folder, 'robots.txt')) ?? Buffer.from(sitesOwn ?? 'User-agent: *\nAllow: /\n');
  const text = decodeText(found);
  const bytes = found.includes(0) ? Buffer.from(text) : found;
  if (robotsParser(sitemapUrl, text).getSitemaps().includes(sitemapUrl)) return bytes;
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const gap = text && newline.repeat(/[\r\n]$/.test(text) ? 1 : 2);
  return Buffer.concat([bytes, Buffer.from(`${gap}Sitemap: ${sitemapUrl}${newline}`)]);
}

function readIfThere(file: string): Buffer | undefined {
  return existsSync(file) ? readFileSync(file) : undefined;
}
