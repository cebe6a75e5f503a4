import { normalUrl } from 'ngx-seo-head/internal';
import {
  causeOf,
  follow,
  isHostPath,
  MAX_BYTES,
  pathUnder,
  publicRoot,
  redirectOf,
  resolverFor,
  toPage,
  unreadable,
  withoutSlash,
  type Gap,
  type HtmlDocument,
  type CrawledPage,
  type Resource,
} from 'ngx-seo-head/internal/site';
import { readCardUrl } from '../../images/card-url';
import { InputError } from '../terminal';
import { browserFolder, hasServerBeside, listFiles, readFile } from './build-files';
import { decodeDocument } from './decode';
import { readRobots } from './folder-robots';
import { readHosting } from './hosts/hosting';
import type { RuleMatch } from './hosts/redirect-rules';
import type { ReadOptions, ReadSite } from './options';
import { findRoot } from './own-root';
import { decodePath, encodePath, pageFiles, sample } from './page-files';
import { MAX_SITEMAP_BYTES, readSitemaps } from './sitemaps';

/** Stands in where nothing tells a folder's public address. No real site has this origin, and no report shows it. */
const NO_ORIGIN = 'http://folder.invalid';

/** Reads a prerendered build as a static host would serve it, one page at a time. */
export async function readFolder(
  options: ReadOptions,
  onPage: (page: CrawledPage) => void,
): Promise<ReadSite> {
  const { target, siteUrl, exclusions, addsSlash } = options;
  const folder = browserFolder(target);
  const gaps: Gap[] = [];
  const unread: string[] = [];
  const files = listFiles(folder, gaps, unread);
  const hosting = readHosting(folder);
  const pages = pageFiles([...files.keys()]);
  const hasServer = !options.ignoresServer && hasServerBeside(folder);
  if (!pages.length) {
    const advice = hasServer ? 'Start its server and give the URL' : 'Build the app first';
    throw new InputError(`${target} contains no HTML page. ${advice}.`);
  }

  const read = (name: string): HtmlDocument =>
    // A file that is read by its name stands in for no other.
    ({ ...decodeDocument(readFile(files.get(name)!, MAX_BYTES)), homePath: undefined });
  const samples = sample(pages, read);
  const { robots, isRobotsPage, robotsFault } = readRobots(files);
  const stated = siteUrl
    ? publicRoot(siteUrl, samples)
    : await findRoot({
        samples,
        robots,
        readFile: async (path) => {
          const file = files.get(decodePath(path));
          return file ? readFile(file, MAX_SITEMAP_BYTES) : null;
        },
      });
  const root = stated ?? publicRoot(new URL(NO_ORIGIN), samples)!;
  const entrances = new Set([root]);
  const addBase = (base: string | undefined): void => {
    if (!base?.startsWith('/')) return;
    entrances.add(normalUrl(base, root));
    exclusions.addBase(normalUrl(base, root));
  };
  exclusions.addBase(root);
  for (const { document } of samples) addBase(document.base);

  const resources = new Map<string, Resource>();
  /** The files of the pages that hold more than the empty app. */
  const rendered = new Set<string | undefined>();
  const locationOf = (name: string): string =>
    normalUrl(root + encodePath(name.replace(/(^|\/)index\.html$/, '$1')));
  const fileAt = (url: string): string | undefined => {
    const under = pathUnder(root, url.split('?')[0]);
    if (under === undefined) return undefined;
    const path = withoutSlash(decodePath(under));
    return [path, path ? `${path}/index.html` : 'index.html', `${path}.html`].find((name) =>
      files.has(name),
    );
  };
  const findFile = (url: string): Resource | undefined => {
    const [, bare, query] = /^([^?]*)(.*)/.exec(url)!;
    if (pathUnder(root, bare) === undefined) return undefined;
    const name = fileAt(url);
    if (addsSlash && name?.endsWith('index.html') && !/\/(index\.html)?$/.test(bare))
      return { kind: 'redirect', to: `${bare}/${query}` };
    if (name) return resources.get(name) ?? { kind: 'file' };
    if (exclusions.has(url)) return { kind: 'excluded' };
    if (isHostPath(url)) return undefined;
    const address = new URL(url);
    const mayBeServed =
      hasServer && (!/\.\w+$/.test(address.pathname) || readCardUrl(address, root)?.version);
    return mayBeServed ? undefined : { kind: 'missing', reason: 'is not in the folder' };
  };
  /** The fallback of the site, or of a language's app, answers any path. So it makes no link right. */
  const isFallback = ({ to = '', under }: RuleMatch): boolean =>
    under === '/'
      ? !!fileAt(to)
      : !!under && to.startsWith(normalUrl(under, root)) && rendered.has(fileAt(to));
  const ruleFor = (url: string): RuleMatch | undefined => {
    if (pathUnder(root, url) === undefined || isHostPath(url)) return undefined;
    const hasFile = !!fileAt(url);
    const rule = hosting.ruleFor(url, { hasFile });
    if (!rule || exclusions.has(url)) return undefined;
    return (rule.to === undefined ? hasFile : isFallback(rule)) ? undefined : rule;
  };
  const find = (url: string): Resource | undefined => {
    const rule = ruleFor(url);
    if (!rule) return findFile(url);
    const { status, to, under } = rule;
    if (to === undefined) return undefined;
    if (status >= 400) return { kind: 'missing', reason: `responds with status ${status}`, status };
    if (status >= 300) return { kind: 'redirect', to, status };
    const sent = findFile(to);
    // An HTML file that is no page, or is sent for many paths, starts an app that may have the route.
    const startsApp =
      sent?.kind === 'page' ? under : sent?.kind === 'file' && fileAt(to)!.endsWith('.html');
    return startsApp ? undefined : sent;
  };

  const readPage = (name: string): Resource | undefined => {
    const location = locationOf(name);
    const isExcluded = (): boolean =>
      exclusions.has(location) || exclusions.has(location.replace(/\.html?$/i, ''));
    if (isExcluded()) return { kind: 'excluded' };
    const document = read(name);
    if (document.isNoPage) return undefined;
    addBase(document.base);
    if (isExcluded()) return { kind: 'excluded' };
    const resolve = resolverFor(document, location);
    const to = redirectOf(document, resolve, (url) => fileAt(url) === name);
    if (to)
      return { kind: 'redirect', to, ...(document.isRefreshDelayed && { isTemporary: true }) };

    // A file has several addresses. Its canonical says which one the site uses.
    const canonical = document.canonical && resolve(document.canonical);
    const isOwn =
      canonical &&
      !canonical.includes('?') &&
      fileAt(canonical) === name &&
      find(canonical)?.kind !== 'redirect';
    const usual =
      addsSlash || entrances.has(location) ? location : normalUrl(location.replace(/\/$/, ''));
    const page = toPage(document, isOwn ? canonical : usual, resolve);
    exclusions.addLanguages(page);
    if (isExcluded()) return { kind: 'excluded' };
    if ((ruleFor(page.url)?.status ?? 200) >= 300) return find(page.url);
    if (!page.isShell) rendered.add(name);
    onPage(page);
    return { kind: 'page', url: page.url, isIndexable: page.isIndexable };
  };
  for (const name of pages) {
    try {
      const resource = readPage(name);
      if (resource) resources.set(name, resource);
      else files.delete(name);
    } catch (error) {
      resources.set(name, { kind: 'unreadable' });
      gaps.push(unreadable(locationOf(name), causeOf(error)));
    }
  }
  resources.forEach((resource, name) => {
    if (resource.kind === 'redirect' && follow({ find }, locationOf(name))?.kind === 'unreadable') {
      gaps.push(
        unreadable(root + encodePath(name), 'its redirect leads to a loop or an unreadable page'),
      );
    }
  });

  if (robotsFault) gaps.push(unreadable(`${root}robots.txt`, robotsFault));
  const loadSitemap = async (named: string): Promise<Uint8Array | null | undefined> => {
    const rule = ruleFor(named);
    const url = rule && rule.status < 400 ? rule.to : named;
    if (url === undefined) return undefined;
    const name = fileAt(url);
    if (name) return readFile(files.get(name)!, MAX_SITEMAP_BYTES);
    // The server may make it.
    return pathUnder(root, url) === undefined || hasServer || isHostPath(url) ? undefined : null;
  };
  return {
    root,
    home: root,
    isRootLocal: !stated,
    folder,
    hasServer,
    robots,
    robotsPage: isRobotsPage ? `${root}robots.txt` : undefined,
    gaps,
    unread: [...unread, ...hosting.unread],
    entrances: [...entrances],
    ...(options.readsSitemaps ? await readSitemaps(root, robots, loadSitemap) : { sitemaps: [] }),
    find,
    met: () =>
      [...resources].map(([name, resource]) => [
        resource.kind === 'page'
          ? resource.url
          : addsSlash
            ? locationOf(name)
            : normalUrl(locationOf(name).replace(/\/$/, '')),
        resource,
      ]),
    isExcluded: (url) => exclusions.has(url) || find(url)?.kind === 'excluded',
  };
}

/** Text with each URL of a folder that has no public address as its path alone. */
export function shownUrl(text: string): string {
  return text.replaceAll(NO_ORIGIN, '');
}
