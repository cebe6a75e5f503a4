import { normalUrl } from 'ngx-seo-head/internal';
import { pathUnder } from 'ngx-seo-head/internal/site';
import { refusePattern } from '../path-list/entry';
import { readPathList } from '../path-list/path-list';
import { originOf, publicPath } from '../read/addresses';
import { isWebUrl, siteName } from '../read/hostnames';
import type { Build } from './build';

/** Reads the URLs that a `--routes` file names. A route's path counts in each language of a localized build. */
export function readRoutes(file: string, build: Build): string[] {
  const { root, apps } = build;
  return readPathList(file).flatMap((entry) => {
    refusePattern(entry);
    const { text: route, refuse } = entry;
    const given = normalUrl(route, root);
    // Search Console lists a domain's pages by either scheme, with and without `www`.
    const isOwn = isWebUrl(given) && siteName(given) === siteName(root);
    const url = isOwn ? originOf(root) + publicPath(given) : given;
    if (build.appAt(url)) return url;
    const isElsewhere = URL.canParse(route) || /^(\w+:)?\/\//.test(route);
    const urls = apps.map(({ prefix }) => normalUrl(root + prefix + route.replace(/^\//, '')));
    return isElsewhere || urls.some((one) => pathUnder(root, one) === undefined)
      ? refuse(`is not under ${root}`)
      : urls;
  });
}
