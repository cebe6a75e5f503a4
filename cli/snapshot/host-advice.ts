import { isCanonical, valueOfTag } from 'ngx-seo-head/internal';
import { count } from 'ngx-seo-head/internal/site';
import type { Build } from './build';
import type { DraftedPage, Remark } from './drafted';
import type { SnapshotHosting } from './host-flags';

/** What the router reads as an outlet or a matrix parameter, unless it is escaped. */
const ROUTER_SYNTAX = /[();]/;

/** Why a page's file would break its URL, or another page's, if it would. */
export function harmOf(
  build: Build,
  host: SnapshotHosting,
  pages: DraftedPage[],
): (page: DraftedPage) => string | undefined {
  const spellings = new Map<string, DraftedPage[]>();
  for (const page of build.ignoresCase() ? pages : []) {
    const key = page.file.toLowerCase();
    spellings.set(key, [...(spellings.get(key) ?? []), page]);
  }
  return (page) => {
    if (host.lowersCase && hasCapitals(build, page))
      return 'has capitals, and Netlify would redirect it to lower case if it had a file. Give it a path in lower case. If your host is not Netlify, add --exact-paths';
    const [syntax] = ROUTER_SYNTAX.exec(page.file) ?? [];
    if (syntax && host.mayDecodePaths)
      return `has an escaped "${syntax}". With a file, nginx and other hosts would redirect it to a bare one, which Angular's router misreads. Give it a plainer path. If your host doesn't redirect /about to /about/, add --exact-paths`;
    // A page wins over a redirect to it.
    const rival = spellings
      .get(page.file.toLowerCase())
      ?.find((other) => other !== page && (!other.to || page.to));
    return (
      rival &&
      `would share a file with ${rival.url}, as this disk ignores letter case. Take the snapshot on Linux`
    );
  };
}

/** What the host may do with these files that their pages don't expect. */
export function hostWarnings(build: Build, host: SnapshotHosting, pages: DraftedPage[]): Remark[] {
  const warnings: Remark[] = host.unread.map((what) => ({
    url: build.root,
    message: `Not checked: ${what}`,
  }));
  const warn = ([first, ...others]: DraftedPage[], message: string): void => {
    const more = others.length ? ` (and ${count(others.length, 'other page')})` : '';
    if (first) warnings.push({ url: first.url, message: message.replace('{more}', more) });
  };

  if (!host.fallback && !build.has('404.html') && !build.apps[0].prefix) {
    warnings.push({
      url: `${build.root}404.html`,
      message:
        'starts the app on hosts such as GitHub Pages. On Cloudflare Pages it gives status 404 to each route that has no file: there, add --fallback index.html',
    });
  }
  // Whoever names the fallback has read the manual's table of hosts.
  if (host.addsSlash ?? !host.fallback) {
    const who = host.addsSlash ? 'the host redirects' : 'most hosts redirect';
    const otherwise = host.slashCure ? `, or ${host.slashCure}` : '';
    warn(
      pages.filter((page) => namesFolderWithoutSlash(build, page)),
      `has a canonical with no closing slash{more}, and ${who} a folder's path to add one. Set trailingSlash: 'always' in provideSeo${otherwise}`,
    );
  }
  if (host.lowersCase === undefined) {
    warn(
      pages.filter((page) => hasCapitals(build, page)),
      'has capitals{more}. Netlify would redirect it to lower case: if you deploy there, add a netlify.toml, so that it gets no file. On other hosts, add --exact-paths',
    );
  }
  return warnings;
}

function hasCapitals(build: Build, { url, file }: DraftedPage): boolean {
  const path = file.slice(build.appAt(url)!.prefix.length);
  return path !== path.toLowerCase();
}

function namesFolderWithoutSlash(build: Build, { file, to, head }: DraftedPage): boolean {
  const tag = head?.tags.find(isCanonical);
  const canonical = tag && valueOfTag(tag);
  if (to || !canonical?.startsWith(build.root) || canonical.endsWith('/')) return false;
  return !build.appWithIndex(file) && build.pageFile(canonical) === file;
}
