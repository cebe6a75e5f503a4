// Two releases of a site, for the specs of the release check.
import { join } from 'node:path';
import { sitemap } from './angular-site';
import { folderOf, links, page, SITE } from './cli';

export const NOINDEX = { robots: '<meta name="robots" content="noindex">' };

export const range = (length, make) => Array.from({ length }, (_, index) => make(index));
export const each = (paths, make) => Object.fromEntries(paths.map((path) => [path, make(path)]));

export const answer =
  (status, headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end();

/** A home page that links to these pages, and a sitemap that lists them. */
export const siteWith = (paths, parts = {}) => ({
  '/': page('/', { body: links(...paths), ...parts }),
  '/robots.txt': `Sitemap: ${SITE}/sitemap.xml`,
  '/sitemap.xml': sitemap('/', ...paths),
  ...each(paths, (path) => page(path, parts)),
});

export const fileWith = (text) => join(folderOf({ '/list.txt': text }), 'list.txt');

/** The paths of all pages that a rule is on, as a script reads them from `--json`. */
export const pathsWith = (rule, { findings }) => [
  ...new Set(
    findings
      .filter((finding) => finding.rule === rule)
      .flatMap((finding) => finding.instances ?? finding)
      .map(({ url }) => url.replace(SITE, '')),
  ),
];
