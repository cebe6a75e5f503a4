import { append } from 'ngx-seo-head/internal';
import { looksLikeFile } from 'ngx-seo-head/internal/site';
import { fileKey } from '../../read/addresses';
import type { ReadSite } from '../../read/options';
import type { PageContent } from './measure';
import { homePages, type Unknowns } from './not-found';
import type { SharedContent } from './own-content';

/** The URLs that were sent the empty app, or one document in place of pages that should differ. */
export function findShells(
  site: ReadSite,
  pages: PageContent[],
  shared: SharedContent,
  { notFound, fallbacks }: Unknowns,
): Set<string> {
  const shells = new Set<string>();
  const twins = new Map<string, PageContent[]>();
  for (const page of pages) {
    if (page.isShell) shells.add(page.url);
    else if (!notFound.has(page.url) && !looksLikeFile(page.url))
      append(twins, page.documentHash, page);
  }
  const homes = homePages(site, pages);
  const listed = new Set(site.sitemaps.flatMap((sitemap) => sitemap.pages));

  twins.forEach((group, documentHash) => {
    const isFallback = fallbacks.some(({ content }) => content.documentHash === documentHash);
    if (group.length === 1 && !isFallback) return;
    const [first] = group;
    const own = first.isSnapshot ? undefined : shared.ownOf(first);
    const isAppShell = own?.isBlank && countPaths(group) + Number(isFallback) > 1;
    // A document with something to show is one page's, and may have a second address such as `/home`.
    const owners = [...homes.map(({ url }) => url), first.canonical ?? []].flat().map(fileKey);
    const others = group.filter(({ url }) => !owners.includes(fileKey(url)));
    const isStandIn =
      (isFallback && others.some(({ url }) => listed.has(url))) ||
      ((isFallback || own?.isThin) && countPaths(others) > 1);
    for (const { url } of isAppShell ? group : isStandIn ? others : []) shells.add(url);
  });
  return shells;
}

function countPaths(pages: PageContent[]): number {
  return new Set(pages.map(({ url }) => fileKey(url))).size;
}
