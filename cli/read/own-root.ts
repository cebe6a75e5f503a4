import {
  pathUnder,
  publicRoot,
  SITEMAP,
  withoutSlash,
  type RobotsTxt,
  type Sample,
} from 'ngx-seo-head/internal/site';
import { originOf } from './addresses';
import { commonest, isLoopback, isWebUrl, siteName } from './hostnames';
import { decodeXml, parseSitemap } from './sitemaps';

/** What may tell a site's public address. */
export interface Clues {
  /** Some of its pages. The first is its home page, or where the crawl begins. */
  samples: Sample[];
  /** More of them, which cost a request each. It is given the paths that the sitemap lists. */
  moreSamples?(listed: string[]): Promise<Sample[]>;
  /** The root of the server that it is read from. */
  target?: string;
  robots: RobotsTxt | undefined;
  /** Where the site's files lie under its root, if not in the root itself. */
  mount?: string;
  /** Nothing else needs the sitemap, which a server may have to build. So more pages are tried first. */
  avoidsSitemap?: boolean;
  /** Reads a file by its path under the root. */
  readFile(path: string): Promise<Uint8Array | null>;
}

/**
 * The public root of a site that was given none. A canonical may name another site, as on a post
 * that first appeared there, and a sitemap may be left over from an old domain. So the canonicals
 * decide where they agree with each other, and otherwise the sitemap, robots.txt or the server's host.
 */
export async function findRoot(clues: Clues): Promise<string | undefined> {
  const { samples, robots, target } = clues;
  const stated = publicRoot(undefined, samples);
  const named = robots?.sitemaps.find(isWebUrl);
  const deployed = target && !isLoopback(target) ? target : undefined;
  const agrees = (url: string | undefined): boolean =>
    !!url && !!stated && siteName(url) === siteName(stated);
  if (!stated && deployed) return undefined;
  if (stated && (agrees(named) || agrees(deployed) || isUsual(stated, samples))) return stated;
  const isUsualInMore = async (root: string, listed: string[]): Promise<boolean> =>
    isUsual(root, [...samples, ...((await clues.moreSamples?.(listed)) ?? [])]);
  if (stated && clues.avoidsSitemap && (await isUsualInMore(stated, []))) return stated;

  const rootAt = (url: string): string => publicRoot(new URL('/', url), samples)!;
  const pathOf = (url: string): string =>
    pathUnder(rootAt(url), url) ?? new URL(url).pathname.slice(1);
  const listed = await listedUrls(clues, named ? pathOf(named) : (clues.mount ?? '') + SITEMAP);
  const listedOrigin = commonest(listed.filter((url) => !isLoopback(url)).map(originOf));
  if (!stated) return listedOrigin && rootAt(listedOrigin);

  // A sitemap may lie on a CDN, and a server may be a stage for the site that its canonicals name.
  const hinted = isOwnCanonical(stated, samples[0])
    ? undefined
    : (deployed ?? (named && !isLoopback(named) ? named : undefined));
  const own = listedOrigin ?? hinted;
  if (!own || agrees(own)) return stated;
  return (await isUsualInMore(stated, listed.slice(0, 100).map(pathOf))) ? stated : rootAt(own);
}

/** Whether the home page and another name the root's host, or nearly all pages have their place under it. */
function isUsual(root: string, samples: Sample[]): boolean {
  const naming = samples.filter(
    ({ document: { canonical = '' } }) =>
      isWebUrl(canonical) && siteName(canonical) === siteName(root),
  );
  const own = naming.filter((sample) => isOwnCanonical(root, sample));
  return naming.length > 1 && (naming[0] === samples[0] || own.length > (samples.length * 2) / 3);
}

function isOwnCanonical(root: string, { path, document: { canonical = '' } }: Sample): boolean {
  return withoutSlash(canonical) === withoutSlash(root + path);
}

async function listedUrls({ readFile }: Clues, path: string): Promise<string[]> {
  try {
    const bytes = await readFile(path);
    const { locations = [], isIndex } = bytes ? parseSitemap(decodeXml(bytes)) : {};
    // The parts of an index may lie on another host than the pages.
    if (!isIndex) return locations.filter(isWebUrl);
    const part = await readFile(new URL(locations[0]).pathname.slice(1));
    return part ? parseSitemap(decodeXml(part)).locations.filter(isWebUrl) : [];
  } catch {
    // The audit reports it, when it reads the sitemaps.
    return [];
  }
}
