import { escapeMarkup } from 'ngx-seo-head/internal';

export interface Entry {
  url: string;
  lastmod: string | undefined;
  alternates: [hreflang: string, url: string][];
}

/** The protocol's limits for one file. */
const MAX_URLS = 50_000;
const MAX_BYTES = 50_000_000;

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const NAMESPACE = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';
const START = `${DECLARATION}<urlset ${NAMESPACE} xmlns:xhtml="http://www.w3.org/1999/xhtml">\n`;
const END = '</urlset>\n';

export const SITEMAP = 'sitemap.xml';

/** The files by name. Past the limits, `sitemap.xml` is an index, and comes last. */
export function sitemapFiles(entries: Entry[], root: string): Map<string, string> {
  const parts: string[][] = [];
  let room = 0;
  for (const xml of entries.map(urlElement)) {
    const size = byteLength(xml);
    if (size > room || parts[parts.length - 1].length === MAX_URLS) {
      parts.push([]);
      room = MAX_BYTES - START.length - END.length;
    }
    parts[parts.length - 1].push(xml);
    room -= size;
  }
  const texts = parts.map((part) => START + part.join('') + END);
  if (texts.length === 1) return new Map([[SITEMAP, texts[0]]]);

  const files = new Map(texts.map((text, index) => [`sitemap-${index + 1}.xml`, text]));
  const listed = [...files.keys()].map(
    (name) => `  <sitemap><loc>${escapeMarkup(root + name)}</loc></sitemap>\n`,
  );
  return files.set(
    SITEMAP,
    `${DECLARATION}<sitemapindex ${NAMESPACE}>\n${listed.join('')}</sitemapindex>\n`,
  );
}

function byteLength(text: string): number {
  return /^[\0-~]*$/.test(text) ? text.length : new TextEncoder().encode(text).length;
}

function urlElement({ url, lastmod, alternates }: Entry): string {
  const lines = [
    `<loc>${escapeMarkup(url)}</loc>`,
    ...(lastmod ? [`<lastmod>${lastmod}</lastmod>`] : []),
    ...alternates.map(
      ([hreflang, href]) =>
        `<xhtml:link rel="alternate" hreflang="${escapeMarkup(hreflang)}" href="${escapeMarkup(href)}"/>`,
    ),
  ];
  return `  <url>\n${lines.map((line) => `    ${line}\n`).join('')}  </url>\n`;
}
