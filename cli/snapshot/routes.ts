import { normalUrl } from 'ngx-seo-head/internal';
import { pathUnder } from 'ngx-seo-head/internal/site';
import { readFileSync } from 'node:fs';
import { decodeText } from '../read/decode';
import { InputError } from '../terminal';
import type { Build } from './build';

/** Reads the URLs that a `--routes` file names. A route's path counts in each language of a localized build. */
export function readRoutes(file: string, build: Build): string[] {
  const { root, apps } = build;
  return decodeText(readFileSync(file))
    .split(/\r\n?|\n/)
    .flatMap((line, index) => {
      const route = line.trim();
      if (!route || route.startsWith('#')) return [];
      const refuse = (fault: string): never => {
        throw new InputError(`${file}, line ${index + 1}: ${route} ${fault}.`);
      };
      if (/(^|\/)(:\w+|\*\*)(\/|$)/.test(route)) refuse("is a pattern. Give each page's own path");
      const url = normalUrl(route, root);
      if (build.appAt(url)) return url;
      const isElsewhere = URL.canParse(route) || route.startsWith('//');
      const urls = apps.map(({ prefix }) => normalUrl(root + prefix + route.replace(/^\//, '')));
      return isElsewhere || urls.some((one) => pathUnder(root, one) === undefined)
        ? refuse(`is not under ${root}`)
        : urls;
    });
}
