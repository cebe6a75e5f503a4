import { looksLikeFile, pathUnder, type Resource } from 'ngx-seo-head/internal/site';
import type { ReadSite } from '../../read/options';
import type { Blind } from './release';

/** The URLs of a baseline that may be pages, but that it did not show. */
export function findBlindUrls(site: ReadSite, listed: ReadonlySet<string>): Map<string, Blind> {
  const blind = new Map<string, Blind>();
  const urls = new Set([...listed, ...[...site.met()].map(([url]) => url)]);
  for (const url of urls) {
    const isOwn = pathUnder(site.root, url) !== undefined && !looksLikeFile(url);
    if (!isOwn || site.isExcluded(url) || site.robots?.blocks(url)) continue;
    const why = whyBlind(site.find(url), listed.has(url));
    // In a folder, the empty app is what the release really had.
    if (why && !(site.folder && why.cause === 'shell')) blind.set(url, why);
  }
  return blind;
}

function whyBlind(resource: Resource | undefined, isListed: boolean): Blind | undefined {
  const refused = (status: number): Blind => ({ cause: 'refused', detail: `status ${status}` });
  switch (resource?.kind) {
    case undefined:
      return { cause: 'unreached' };
    case 'page':
      return resource.isShell && (resource.isIndexable || isListed)
        ? { cause: 'shell' }
        : undefined;
    case 'missing': {
      const { status = 404 } = resource;
      return status === 404 || status === 410 ? undefined : refused(status);
    }
    case 'file':
      // Some firewalls send their challenge with status 202.
      return isListed ? { cause: 'refused', detail: 'an answer that is no page' } : undefined;
    case 'unreadable': {
      const status = resource.failure?.kind === 'status' ? resource.failure.status : undefined;
      if (status === 429) return refused(status);
      return { cause: 'failed', ...(status && { detail: `status ${status}` }) };
    }
    default:
      return undefined;
  }
}
