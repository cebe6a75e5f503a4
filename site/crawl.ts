import { normalUrl } from 'ngx-seo-head/internal';
import { redirectOf, resolverFor, toPage, type HtmlDocument } from './document';
import type { Exclusions } from './exclusions';
import type { RobotsTxt } from './robots-txt';
import {
  causeOf,
  count,
  MAX_REDIRECTS,
  pathUnder,
  unreadable,
  type Gap,
  type Page,
  type Resource,
  type Site,
} from './site';

/** What a local URL gives: a page, a redirect to a local or a public URL, or another status. */
export type Fetched = { document: HtmlDocument } | { to: string } | { status: number };

export interface CrawlOptions {
  /** The root that requests go to, and the public one that it stands for. Each has a closing slash. */
  local: string;
  root: string;
  /** Makes one bounded request, and follows no redirect. */
  load(url: string): Promise<Fetched>;
  robots: RobotsTxt | undefined;
  /** Also reads what robots.txt disallows. */
  ignoresRobots?: boolean;
  exclusions: Exclusions;
  maxPages: number;
  maxMilliseconds: number;
  concurrency: number;
  /** What the caller's users know each bound by. */
  boundNames: { pages: string; time: string };
}

/** Files, redirects and broken links are no pages, but need a bound too. */
const REQUESTS_PER_PAGE = 10;

interface Visit {
  url: string;
  path: string;
  /** The URLs that redirected to it. */
  via: string[];
}

/** Reads a site by its links, from some public or local URLs on. No request goes to another root. */
export async function crawl(
  starts: string[],
  options: CrawlOptions,
  onPage: (page: Page) => void,
): Promise<Omit<Site, 'isRootLocal'>> {
  const { local, root, robots, exclusions, maxPages } = options;
  const deadline = Date.now() + options.maxMilliseconds;
  const resources = new Map<string, Resource | undefined>();
  /** The paths that only an image names. */
  const images = new Set<string>();
  const queue: Visit[] = [];
  const gaps: Gap[] = [];
  let pages = 0;

  const pathOf = (url: string): string | undefined => pathUnder(root, url) ?? pathUnder(local, url);
  const publicUrl = (url: string): string =>
    local !== root && pathUnder(root, url) === undefined && url.startsWith(local)
      ? root + pathOf(url)
      : url;
  const find = (url: string): Resource | undefined => resources.get(pathOf(url) ?? '#');

  const enqueue = (given: string, via: string[] = [], isStart = false): void => {
    const path = pathOf(given);
    if (path === undefined || resources.has(path)) return;
    const url = publicUrl(given);
    if (!isStart && exclusions.has(url)) resources.set(path, { kind: 'excluded' });
    else if (!options.ignoresRobots && robots?.blocks(url))
      resources.set(path, { kind: 'blocked' });
    else {
      resources.set(path, undefined);
      queue.push({ url, path, via });
    }
  };

  const redirect = ({ url, path, via }: Visit, target: string): Resource => {
    if (via.length + 1 >= MAX_REDIRECTS)
      throw new Error(`more than ${MAX_REDIRECTS} redirects from ${via[0]}`);
    const resource: Resource = { kind: 'redirect', to: publicUrl(target) };
    for (
      let next: Resource | undefined = resource;
      next?.kind === 'redirect';
      next = find(next.to)
    ) {
      if (pathOf(next.to) === path) throw new Error('it is part of a redirect loop');
    }
    // Noted at once, so that two ends of a loop that are fetched together see each other.
    resources.set(path, resource);
    enqueue(target, [...via, url]);
    return resource;
  };

  const visit = async (entry: Visit): Promise<Resource> => {
    const { url, path } = entry;
    const fetched = await options.load(local + path);
    if ('to' in fetched) return redirect(entry, fetched.to);
    if ('status' in fetched) {
      const { status } = fetched;
      if (status >= 500 || status === 429) throw new Error(`status ${status}`);
      return status < 300
        ? { kind: 'file' }
        : { kind: 'missing', reason: `gives status ${status}` };
    }
    const { document } = fetched;
    const resolve = resolverFor(document, url);
    const target = redirectOf(document, resolve, (other) => pathOf(other) === path);
    if (target) return redirect(entry, target);

    const page = toPage(document, url, resolve);
    if (page.base) exclusions.addBase(normalUrl(page.base, url));
    if (!exclusions.has(url)) onPage(page);
    pages++;
    for (const link of [
      ...page.links,
      page.canonical ?? url,
      ...page.alternates.map(([, href]) => href),
    ])
      enqueue(link);
    for (const image of page.images) {
      if (!resources.has(pathOf(image) ?? '#')) images.add(pathOf(image) ?? '#');
      enqueue(image);
    }
    return { kind: 'page', url, isIndexable: page.isIndexable };
  };

  exclusions.addBase(root);
  starts.forEach((url, index) => enqueue(url, [], index === 0));
  const running = new Set<Promise<unknown>>();
  for (let next = 0; next < queue.length || running.size;) {
    const hasRoom = pages + running.size < maxPages && next < maxPages * REQUESTS_PER_PAGE;
    if (
      next < queue.length &&
      hasRoom &&
      running.size < options.concurrency &&
      Date.now() < deadline
    ) {
      const entry = queue[next++];
      const task: Promise<unknown> = visit(entry)
        .catch((error): Resource => {
          gaps.push(unreadable(entry.url, causeOf(error)));
          return { kind: 'unreadable' };
        })
        .then((resource) => resources.set(entry.path, resource))
        .finally(() => running.delete(task));
      running.add(task);
    } else if (running.size) await Promise.race(running);
    else {
      const bound = options.boundNames[Date.now() < deadline ? 'pages' : 'time'];
      const message = `The crawl stopped at ${bound} with ${count(queue.length - next, 'URL')} left. Raise it to read them.`;
      gaps.push({ rule: 'crawl-incomplete', url: root, message });
      break;
    }
  }

  function* met(): Iterable<[string, Resource]> {
    for (const [path, resource] of resources) {
      if (!resource || resource.kind === 'file' || images.has(path)) continue;
      yield [resource.kind === 'page' ? resource.url : root + path, resource];
    }
  }
  return { root, robots, gaps, find, met, isExcluded: (url) => exclusions.has(url) };
}
