import {
  date,
  expected,
  fail,
  hrefUrl,
  isRecord,
  isSaid,
  language,
  list,
  pageUrl,
  record,
  type Site,
} from 'ngx-seo-head/internal';
import { pathUnder, w3cDate, type Entry } from 'ngx-seo-head/internal/site';

/** The protocol's limit for a URL, and Google's for the images of one. */
const MAX_URL_LENGTH = 2048;
const MAX_IMAGES = 1000;

/** Checks what a source gave for one page. Its URLs are spelt as the page's head would spell them. */
export function readEntry(given: unknown, site: Site, root: string): Entry {
  const {
    url: address,
    lastmod,
    alternates,
    images,
  } = isRecord(given) ? given : ({ url: given } as Record<string, unknown>);
  if (!(typeof address === 'string' && isSaid(address)) && !(address instanceof URL))
    expected('a path, a URL or { url }', address);
  // Most paths need no parser, which is most of the time that a large sitemap takes.
  const isPlain =
    typeof address === 'string' && site.trailingSlash !== 'always' && /^(\/[\w-]+)+$/.test(address);
  const url = isPlain ? root + address.slice(1) : new URL(pageUrl(address, site)).href;
  if (pathUnder(root, url) === undefined) fail(`${url.slice(0, 200)} is not under ${root}`);
  if (url.length > MAX_URL_LENGTH) fail(`${url.slice(0, 200)}… is longer than 2,048 characters`);

  const webUrl = (value: unknown): string => {
    const href = hrefUrl(value, site);
    return /^https?:/i.test(href) ? href : expected('an http(s) URL', href);
  };
  return {
    url,
    lastmod: isSaid(lastmod) ? w3cDate(date(lastmod)) : undefined,
    alternates: alternates
      ? Object.entries(record(alternates)).map(([code, href]) => [language(code), webUrl(href)])
      : [],
    images: images ? list(images).slice(0, MAX_IMAGES).map(webUrl) : [],
  };
}
