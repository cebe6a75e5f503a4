import { append } from 'ngx-seo-head/internal';
import { isLoopback } from '../read/hostnames';
import type { ReadSite } from '../read/options';
import type { Report } from './site-rules';
import type { Versioned } from './version-rules';

/** Reports each other host that canonicals name. */
export function checkForeignCanonicals(site: ReadSite, pages: Versioned[], report: Report): void {
  // With no public address, no host is known to be another's.
  if (site.isRootLocal) return;
  const { origin } = new URL(site.root);
  const byHost = new Map<string, Versioned[]>();
  for (const page of pages) {
    const { canonical = '', isIndexable } = page;
    if (!isIndexable || !/^https?:/.test(canonical) || !URL.canParse(canonical)) continue;
    const named = new URL(canonical);
    // A local one has a rule of its own.
    if (named.origin === origin || isLoopback(canonical) || site.find(canonical)) continue;
    append(byHost, named.host, page);
  }
  for (const group of byHost.values()) {
    report(
      'canonical-foreign',
      group.map(({ url }) => url),
      `The canonical names another site, ${new URL(group[0].canonical!).origin}. Search engines list that site instead, and the sitemap leaves such pages out. Point it at ${origin}. If that is not this site's address, give --site-url.`,
    );
  }
}
