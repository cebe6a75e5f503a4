import { causeOf, unreadable, type Gap } from 'ngx-seo-head/internal/site';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { InputError } from '../terminal';

/** The Angular CLI puts the site in `browser/` under its output path. Either may be given. */
export function browserFolder(target: string): string {
  if (!statSync(target, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(`${target} is no folder, and no http(s) URL.`);
  }
  const hasIndex = (folder: string): boolean =>
    ['index.html', 'index.csr.html'].some((name) => existsSync(join(folder, name)));
  const browser = join(target, 'browser');
  if (hasIndex(target) || !statSync(browser, { throwIfNoEntry: false })?.isDirectory())
    return target;
  // A localized build has its index files one level down.
  const holdsApp = ['.', ...readdirSync(browser)].some((name) => hasIndex(join(browser, name)));
  return holdsApp || existsSync(join(target, 'prerendered-routes.json')) ? browser : target;
}

/** Whether a server was built beside `browser/`, or beside one language's folder in it. */
export function hasServerBeside(folder: string): boolean {
  const manifest = 'angular-app-manifest.mjs';
  const server = join(folder, '../server');
  const languages = statSync(server, { throwIfNoEntry: false })?.isDirectory()
    ? readdirSync(server)
    : [];
  return [
    ...['.', ...languages].map((name) => join(server, name, manifest)),
    join(folder, '../../server', basename(resolve(folder)), manifest),
  ].some(existsSync);
}

/** Paths on disk by their name in a URL. macOS may store accents apart from their letters. */
export function listFiles(folder: string, gaps: Gap[]): Map<string, string> {
  const files = new Map<string, string>();
  const visit = (directory: string, prefix: string): void => {
    for (const entry of readdirSync(directory, { withFileTypes: true })) {
      const [path, name] = [join(directory, entry.name), prefix + entry.name.normalize()];
      if (entry.name === 'node_modules' || entry.name.startsWith('._')) continue;
      if (!entry.isDirectory()) files.set(name, path);
      else {
        try {
          visit(path, `${name}/`);
        } catch (error) {
          gaps.push(unreadable(path, causeOf(error)));
        }
      }
    }
  };
  visit(folder, '');
  return files;
}

/** The robots.txt at the top, in any letter case. A localized build has a copy in each language's folder instead. */
export function robotsFile(files: Map<string, string>): string | undefined {
  const names = [...files.keys()].sort();
  const isApp = (name: string): boolean =>
    ['index.html', 'index.csr.html'].some((index) => files.has(name.replace(/[^/]*$/, index)));
  const name =
    (files.has('robots.txt') ? 'robots.txt' : names.find((one) => /^robots\.txt$/i.test(one))) ??
    names.find((one) => /^[^/]+\/robots\.txt$/i.test(one) && isApp(one));
  return name && files.get(name);
}
