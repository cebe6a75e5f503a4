import { normalUrl } from 'ngx-seo-head/internal';
import { causeOf, SITEMAP, type RobotsTxt } from 'ngx-seo-head/internal/site';
import { gunzipSync } from 'node:zlib';
import { decodeText } from './decode';
import type { SitemapFile } from './options';

/** The protocol's limit for a file, unpacked. */
export const MAX_SITEMAP_BYTES = 52_428_800;
const MAX_URLS = 50_000;
const MAX_FILES = 1000;

/** Gives a file's bytes, `null` if the site lacks it, and nothing if that can't be told. */
export type LoadFile = (url: string) => Promise<Uint8Array | null | undefined>;

/** Reads the sitemaps that robots.txt names, or else the one in the usual place, and their parts. */
export async function readSitemaps(
  home: string,
  robots: RobotsTxt | undefined,
  load: LoadFile,
): Promise<SitemapFile[]> {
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
      // A catch-all route answers for a file that is not there.
      const isMissing = bytes === null || /^\s*<(!doctype html|html|head|title)/i.test(text ?? '');
      if (bytes === undefined || (isMissing && url === guess)) continue;
      if (isMissing) {
        files.push({ url, pages: [], fault: 'there is no such file', isMissing });
        continue;
      }
      const { locations, isIndex } = parseSitemap(text!);
      if (isIndex) for (const part of locations) if (urls.size <= MAX_FILES) urls.add(part);
      files.push(isIndex ? { url, pages: [], parts: locations } : { url, pages: locations });
    } catch (error) {
      files.push({ url, pages: [], fault: causeOf(error) });
      if (files.length > MAX_FILES) break;
    }
  }
  return files;
}

function decodeXml(given: Uint8Array): string {
  const isPacked = given[0] === 0x1f && given[1] === 0x8b;
  const bytes = isPacked ? gunzipSync(given, { maxOutputLength: MAX_SITEMAP_BYTES }) : given;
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

/** Takes the protocol's XML, and its text form of one URL to a line. */
function parseSitemap(given: string): { locations: string[]; isIndex?: boolean } {
  const text = given.replace(/<!--.*?(-->|$)/gs, '');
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
  const locations = withinLimit(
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
  return {
    locations: locations
      .map(([, raw, escaped]) => normalUrl((raw ?? unescape(escaped)).trim()))
      .filter(Boolean),
    isIndex: name.toLowerCase() === 'sitemapindex',
  };
}
