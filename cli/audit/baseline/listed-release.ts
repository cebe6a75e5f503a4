import { normalUrl } from 'ngx-seo-head/internal';
import { readPathList } from '../../path-list/path-list';
import { publicPath } from '../../read/addresses';
import type { ReadOptions } from '../../read/options';
import type { OldRelease } from './release';

/**
 * Reads a list of URLs as the baseline.
 * WANTED: the list's own host (the site's, or else the old domain), and a line in `notes`, with its
 * number, for each entry that gives no path of that site.
 */
export function readListedRelease(file: string, { siteUrl }: ReadOptions): OldRelease {
  const root = `${siteUrl?.origin ?? 'https://list.invalid'}/`;
  const paths = new Set(readPathList(file).map(({ text }) => publicPath(normalUrl(text, root))));
  return {
    kind: 'list',
    pages: [...paths].sort().map((path) => ({ path, isHome: path === '/', isListed: true })),
    root,
    origin: undefined,
    hasSitemap: true,
    shortfalls: paths.size ? [] : ['The baseline lists no page, so nothing was compared.'],
    notes: [],
  };
}
