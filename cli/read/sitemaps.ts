import { normalUrl } from 'ngx-seo-head/internal';
import { causeOf, SITEMAP, type RobotsTxt } from 'ngx-seo-head/internal/site';
import { gunzipSync } from 'node:zlib';
import { decodeText } from './decode';
import type { ReadSite, SitemapFile } from './options';

/** The protocol's limit for a file, unpacked. */
export const MAX_SITEMAP_BYTES = 52_428_800;
const MAX_URLS = 50_000;
const MAX_FILES = 1000;

/** A server has turned a request away, so it is not known whether it has the file. */
export class RefusedError extends Error {
  constructor(readonly status: number) {
    super(`status ${status}`);
  }
}

/** Gives a file's bytes, `null` if the site lacks it, and nothing if that can't be told. */
export type LoadFile = (url: string) => Promise<Uint8Array | null | undefined>;

/** Reads the sitemaps that robots.txt names, or else the one in the usual place, and their parts. */
export async function readSitemaps(
  home: string,
  robots: RobotsTxt | undefined,
  load: LoadFile,
): Promise<Pick<ReadSite, 'sitemaps' | 'refusedSitemap'>> {
  const named = robots?.sitemaps.map((url) => normalUrl(url, home)) ?? [];
  const guess = named.length ? undefined : home + SITEMAP;
  const urls = new Set(guess ? [guess] : named);
  const files: SitemapFile[] = [];
  for (const url of urls) {
    try {
      if (files.length >= MAX_FILES)
        throw new Error(`the site has more than ${MAX_FILES} sitemap files`);
      const bytes = await load(url);
      const text = bytes && decodeXml(bytes);
      // A catch-all route answers so for a file that is not there, and a firewall for one that is.
      const isPage = /^\s*<(!doctype html|html|head|title)/i.test(text ?? '');
      if (bytes === undefined || (url === guess && (bytes === null || isPage))) continue;
      if (isPage) throw new Error('it is answered with a page of HTML');
      if (bytes === null) {
        files.push({ url, pages: [], fault: 'there is no such file', isMissing: true });
        continue;
      }
      const { locations, isIndex } = parseSitemap(text!);
      if (isIndex) for (const part of locations) if (urls.size <= MAX_FILES) urls.add(part);
      files.push(isIndex ? { url, pages: [], parts: locations } : { url, pages: locations });
    } catch (error) {
      const refusal = error instanceof RefusedError && { status: error.status };
      if (refusal && url === guess) return { sitemaps: [], refusedSitemap: { url, ...refusal } };
      files.push({ url, pages: [], fault: causeOf(error), ...refusal });
      if (files.length > MAX_FILES) break;
    }
  }
  return { sitemaps: files };
}

export function unpacked(bytes: Uint8Array): Uint8Array {
  const isPacked = bytes[0] === 0x1f && bytes[1] === 0x8b;
  return isPacked ? gunzipSync(bytes, { maxOutputLength: MAX_SITEMAP_BYTES }) : bytes;
}

export function decodeXml(given: Uint8Array): string {
  const bytes = unpacked(given);
  const declared = /^<\?xml[^>]*encoding=["']((?!utf)[\w-]+)/i.exec(
    Buffer.from(bytes.subarray(0, 200)).toString('latin1'),
  )?.[1];
  const text = decodeText(bytes, declared);
  const broken = /<loc>[^<]*\ufffd/i.exec(text);
  if (broken)
    throw new Error(
      `line ${text.slice(0, broken.index).split('\n').length} is not UTF-8. Save the file as UTF-8`,
    );
  return text;
}

function withinLimit<T>(found: Iterable<T>): T[] {
  const taken: T[] = [];
  for (const one of found) {
    if (taken.push(one) > MAX_URLS) throw new Error('it lists more than the limit of 50,000 URLs');
  }
  return taken;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

interface ParsedSitemap {
  locations: string[];
  /** The line of each location in an XML file. */
  lines?: number[];
  isIndex?: boolean;
}

/** Takes the protocol's XML, and its text form of one URL to a line. */
export function parseSitemap(given: string): ParsedSitemap {
  // A comment leaves its line breaks, so that each URL keeps its line.
  const text = given.replace(/<!--.*?(-->|$)/gs, (comment) =>
    '\n'.repeat(comment.split('\n').length - 1),
  );
  const [, prefix = '', name] = /<(\w+:)?(urlset|sitemapindex)[\s>/]/i.exec(text) ?? [];
  if (!name) {
    const lines = text
      .split(/\r\n?|\n/)
      .map((line) => line.trim())
      .filter(Boolean);
    if (lines.length && lines.every((line) => /^https?:\/\//i.test(line)))
      return { locations: withinLimit(lines).map((line) => normalUrl(line)) };
    // Google takes a feed for a sitemap too. It lists only the latest pages, so it is not compared.
    if (/<(rss|feed)[\s>]/.test(text)) return { locations: [] };
    throw new Error('it has no <urlset> or <sitemapindex>');
  }
  if (!new RegExp(`</${prefix}${name}\\s*>|<${prefix}${name}[^<>]*/>`, 'i').test(text))
    throw new Error(`it ends before </${name}>`);
  const matches = withinLimit(
    text.matchAll(
      new RegExp(`<${prefix}loc\\s*>\\s*(?:<!\\[CDATA\\[([^>]*)\\]\\]>|([^<]*))`, 'gi'),
    ),
  );
  const unescape = (escaped: string): string =>
    escaped.replace(/&(?:#(x?[\da-f]+)|(\w+));/gi, (all, code?: string, entity = '') =>
      code && Number(`0${code}`) <= 0x10ffff
        ? String.fromCodePoint(Number(`0${code}`))
        : (ENTITIES[entity] ?? all),
    );
  const locations: string[] = [];
  const lines: number[] = [];
  let [line, lineEnd] = [1, text.indexOf('\n')];
  for (const { 1: raw, 2: escaped, index } of matches) {
    for (; lineEnd >= 0 && lineEnd < index; lineEnd = text.indexOf('\n', lineEnd + 1)) line++;
    const location = normalUrl((raw ?? unescape(escaped)).trim());
    if (!location) continue;
    locations.push(location);
    lines.push(line);
  }
  return { locations, lines, isIndex: name.toLowerCase() === 'sitemapindex' };
}
