import { normalUrl } from 'ngx-seo-head/internal';
import { looksLikeFile, withoutSlash } from 'ngx-seo-head/internal/site';
import { refusePattern, type ListedPath } from '../../path-list/entry';
import { byHost, describeLines } from '../../path-list/line-notes';
import { readPathList } from '../../path-list/path-list';
import { originOf, publicPath } from '../../read/addresses';
import { commonest, isWebUrl, siteName } from '../../read/hostnames';
import type { ReadOptions } from '../../read/options';
import type { OldPage, OldRelease } from './release';

/** Stands in where nothing tells the list's address. */
const NO_ORIGIN = 'https://list.invalid';
/** Parameters that tell where a visitor came from, and never which page is meant. */
const TRACKING = /^(utm_\w+|gclid|gbraid|wbraid|gad_\w+|fbclid|msclkid|srsltid)(=|$)/;

/** Reads a list of URLs as the baseline. It may be on the domain that the site has left. */
export function readListedRelease(file: string, { siteUrl, target }: ReadOptions): OldRelease {
  const entries = readPathList(file);
  const urls = entries.map(({ text }) => text).filter(isWebUrl);
  const site = siteUrl?.href ?? (isWebUrl(target) ? target : undefined);
  const names = ownNames(urls.map(siteName), site && siteName(site));
  const origin =
    siteUrl && names[0] === siteName(siteUrl.href)
      ? siteUrl.origin
      : commonest(urls.filter((url) => siteName(url) === names[0]).map(originOf));
  const home = `${withoutSlash(siteUrl?.pathname ?? '')}/`;
  const root = (origin ?? NO_ORIGIN) + home;

  const paths = new Set<string>();
  const foreign: ListedPath[] = [];
  const files: ListedPath[] = [];
  for (const entry of entries) {
    refusePattern(entry);
    const path = publicPath(normalUrl(entry.text, root));
    if (isWebUrl(entry.text) && !names.includes(siteName(entry.text))) foreign.push(entry);
    // Search Console lists PDF files among the pages.
    else if (looksLikeFile(path)) files.push(entry);
    else paths.add(path);
  }
  const advice = siteUrl ? '' : ' If that is the wrong way round, give --site-url.';
  const notes = byHost(foreign).map(
    ([host, group]) =>
      `Not compared: ${describeLines(file, group)}, on ${host}, as the list is taken for that of ${names[0]}.${advice}`,
  );
  if (files.length)
    notes.push(
      `Not compared: ${describeLines(file, files)}, with a file's address and not a page's, such as ${files[0].text}.`,
    );
  const isGuess = !site || names[0] !== siteName(site);
  const shortfall = !paths.size
    ? 'The baseline lists no page, so nothing was compared.'
    : isGuess &&
      foreign.length > entries.length / 2 &&
      `Most URLs of the baseline are not on ${names[0]}, and it is not known which host is the site's. Remove those of other sites, or give --site-url.`;
  return {
    kind: 'list',
    pages: [...paths].sort().map((path) => pageAt(path, home)),
    root,
    origin,
    hasSitemap: true,
    shortfalls: shortfall ? [shortfall] : [],
    notes,
  };
}

/**
 * The hosts whose URLs count, the main one first. That is the commonest, which after a relaunch is
 * the old domain. A subdomain, such as a blog's, yields to its domain and to the site's own host.
 */
function ownNames(listed: string[], site: string | undefined): string[] {
  const known = site ? [site] : [];
  // Of two as common, the site's own wins.
  const top = commonest([
    ...listed.filter((name) => name === site),
    ...listed.filter((name) => name !== site),
  ]);
  if (!top) return known;
  const domain = listed.find((name) => top.endsWith(`.${name}`) && top !== site) ?? top;
  const isRelated = !!site && listed.includes(site) && site.endsWith(`.${domain}`);
  return isRelated ? known : [domain, ...known];
}

function pageAt(path: string, home: string): OldPage {
  const [, bare, query] = /^([^?]*)\??(.*)/s.exec(path)!;
  const kept = query.split('&').filter((parameter) => !TRACKING.test(parameter));
  const plain = kept.join('') ? `${bare}?${kept.join('&')}` : bare;
  return {
    path,
    isHome: withoutSlash(plain) === withoutSlash(home),
    isListed: true,
    copyOf: plain === path ? undefined : plain,
  };
}
