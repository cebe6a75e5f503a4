import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { normalUrl } from '../../audit/page';
import { causeOf, InputError } from '../terminal';
import { decodeText, MAX_BYTES, TOO_LARGE } from './decode';
import { readDocument, resolverFor, toPage, type HtmlDocument } from './document';
import { publicRoot, type Sample } from './public-root';
import {
  follow,
  unreadable,
  type Gap,
  type Page,
  type ReadOptions,
  type Resource,
  type Site,
} from './site';

const LOCAL_ROOT = new URL('http://localhost/');
const SAMPLES = 10;

/** The Angular CLI's shells, a static host's error page, and Search Console's proof of ownership. */
const NOT_A_PAGE = /(^|\/)(index\.(csr|server|original)|404|google[\da-f]{16})\.html$/;

/** Reads a prerendered build as a static host would serve it, one page at a time. */
export function readFolder({ target, siteUrl }: ReadOptions, onPage: (page: Page) => void): Site {
  const folder = browserFolder(target);
  const gaps: Gap[] = [];
  const files = listFiles(folder, gaps);
  const pages = pageFiles([...files.keys()]);
  if (!pages.length) throw new InputError(`${target} holds no HTML page. Build the app first.`);

  const read = (name: string): HtmlDocument => {
    const file = files.get(name)!;
    const stats = statSync(file);
    if (!stats.isFile()) throw new Error('it is no regular file');
    if (stats.size > MAX_BYTES) throw new Error(TOO_LARGE);
    return readDocument(readFileSync(file));
  };
  const samples = sample(pages, read);
  const stated = publicRoot(siteUrl, samples);
  const root = stated ?? publicRoot(LOCAL_ROOT, samples)!;

  const resources = new Map<string, Resource>();
  const hasServer = existsSync(join(folder, '../server/angular-app-manifest.mjs'));
  const fileAt = (url: string): string | undefined => {
    const path = decodePath(`${url.split('?')[0]}/`.slice(root.length)).replace(/\/+$/, '');
    const names = [path, path ? `${path}/index.html` : 'index.html', `${path}.html`];
    return names.find((name) => files.has(name));
  };
  const find = (url: string): Resource | undefined => {
    if (!`${url.split('?')[0]}/`.startsWith(root)) return undefined;
    const name = fileAt(url);
    if (name) return resources.get(name) ?? { kind: 'file' };
    const mayBeRoute = hasServer && !/\.\w+$/.test(new URL(url).pathname);
    return mayBeRoute ? undefined : { kind: 'missing', reason: 'is not in the folder' };
  };

  for (const name of pages) {
    const location = normalUrl(root + encodePath(name.replace(/(^|\/)index\.html$/, '$1')));
    let page: Page;
    try {
      const document = read(name);
      const resolve = resolverFor(document, location);
      if (document.redirect) {
        resources.set(name, { kind: 'redirect', to: resolve(document.redirect) });
        continue;
      }
      // A file has several addresses. Its canonical says which one the site uses.
      const canonical = resolve(document.canonical ?? location);
      const isOwn =
        document.canonical &&
        !canonical.includes('?') &&
        find(canonical) &&
        fileAt(canonical) === name;
      page = toPage(document, isOwn ? canonical : normalUrl(location.replace(/\/$/, '')), resolve);
    } catch (error) {
      resources.set(name, { kind: 'unreadable' });
      gaps.push(unreadable(location, causeOf(error)));
      continue;
    }
    resources.set(name, { kind: 'page', url: page.url, isIndexable: page.isIndexable });
    onPage(page);
  }
  resources.forEach((resource, name) => {
    if (
      resource.kind === 'redirect' &&
      follow({ find }, root + encodePath(name))?.kind === 'unreadable'
    ) {
      gaps.push(
        unreadable(root + encodePath(name), 'its redirect leads to a loop or an unreadable page'),
      );
    }
  });

  const robots = files.get('robots.txt');
  const robotsTxt = robots && decodeText(readFileSync(robots));
  return { root, isRootLocal: !stated, folder, hasServer, robotsTxt, gaps, find };
}

/** The Angular CLI puts the site in `browser/` under its output path. Either may be given. */
function browserFolder(target: string): string {
  if (!statSync(target, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(`${target} is no folder, and no http(s) URL.`);
  }
  const hasIndex = (folder: string): boolean =>
    ['index.html', 'index.csr.html'].some((name) => existsSync(join(folder, name)));
  const browser = join(target, 'browser');
  const isOutputPath = hasIndex(browser) || existsSync(join(target, 'prerendered-routes.json'));
  return !hasIndex(target) && isOutputPath && existsSync(browser) ? browser : target;
}

/** Paths on disk by their name in a URL. macOS may store accents apart from their letters. */
function listFiles(folder: string, gaps: Gap[]): Map<string, string> {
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

/** In the order of their paths, so the home page is first. With no page, the shell stands in. */
function pageFiles(names: string[]): string[] {
  const pages = names.filter((name) => /\.html?$/i.test(name) && !NOT_A_PAGE.test(name));
  if (!pages.length) return names.filter((name) => name === 'index.csr.html');
  return pages.sort((a, b) => (pathOf(a) < pathOf(b) ? -1 : 1));
}

function sample(pages: string[], read: (name: string) => HtmlDocument): Sample[] {
  const step = Math.ceil(pages.length / SAMPLES);
  return pages
    .filter((_, index) => index % step === 0)
    .flatMap((name) => {
      try {
        const { base, canonical } = read(name);
        return { path: encodePath(pathOf(name)), document: { base, canonical } };
      } catch {
        // It is reported when its turn comes.
        return [];
      }
    });
}

function pathOf(name: string): string {
  return name.replace(/(^|\/)index\.html$/, '');
}

function encodePath(path: string): string {
  return encodeURI(path).replace(/[?#]/g, encodeURIComponent);
}

function decodePath(path: string): string {
  try {
    return decodeURIComponent(path).normalize();
  } catch {
    return path;
  }
}
