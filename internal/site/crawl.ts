import { normalUrl } from 'ngx-seo-head/internal';
import { redirectOf, resolverFor, toPage, type HtmlDocument } from './document';
import type { Exclusions } from './exclusions';
import { Frontier, type Role, type Visit } from './frontier';
import { isFailure, OUTAGE, retried } from './retry';
import type { RobotsTxt } from './robots-txt';
import {
  causeOf,
  isHostPath,
  MAX_REDIRECTS,
  MAX_URL_LENGTH,
  pathUnder,
  unreadable,
  type Failure,
  type Gap,
  type CrawledPage,
  type Resource,
  type CrawledSite,
} from './site';
import { isVariant } from './variants';

/** What a local URL gives: a page, a redirect to a local or a public URL, or another status. */
export type Fetched =
  | { document: HtmlDocument }
  | { to: string }
  | { to: string; status: number; isUnanswered?: never }
  | {
      status: number;
      /** The `Retry-After` header. */
      retryAfter?: string | undefined;
      /** `load` has tried again already, so the crawl does not. */
      isFinal?: boolean;
      /** `render` gave `null`, as Angular does for an unknown route and for a navigation that failed. */
      isUnanswered?: boolean;
    };

export interface CrawlOptions {
  /** The root that requests go to, and the public one that it stands for. Each has a closing slash. */
  local: string;
  root: string;
  /** Makes one bounded request, and follows no redirect. If it throws, it is called again. */
  load(url: string, hint: { isImage: boolean }): Promise<Fetched>;
  robots: RobotsTxt | undefined;
  /** Also reads what robots.txt disallows. */
  ignoresRobots?: boolean;
  /** Ends the crawl once a few pages have failed, for a caller that needs all or nothing. */
  stopsOnFailure?: boolean;
  exclusions: Exclusions;
  maxPages: number;
  maxMilliseconds: number;
  concurrency: number;
  /** What the caller's users know each bound by. */
  boundNames: { pages: string; time: string };
}

/** Files, redirects and broken links are no pages, but need a bound too. */
const REQUESTS_PER_PAGE = 10;

class FailureError extends Error {
  constructor(
    message: string,
    readonly failure: Failure,
  ) {
    super(message);
  }
}

const endless = (message: string): Error => new FailureError(message, { kind: 'redirects' });

type RedirectKind = Omit<Extract<Resource, { kind: 'redirect' }>, 'kind' | 'to'>;

/** The URLs that a visit leads to. */
interface Leads {
  /** Its canonical and its other languages, or where it redirects. */
  named?: string[];
  links?: string[];
  via?: string[];
  isListable?: boolean;
}

/** Reads a site by its links, from some public or local URLs on. No request goes to another root. */
export async function crawl(
  starts: string[],
  options: CrawlOptions,
  onPage: (page: CrawledPage) => void,
): Promise<Omit<CrawledSite, 'isRootLocal'>> {
  const { local, root, robots, exclusions, maxPages } = options;
  const deadline = Date.now() + options.maxMilliseconds;
  const frontier = new Frontier(maxPages * REQUESTS_PER_PAGE);
  const { resources, images } = frontier;
  const gaps: Gap[] = [];
  const failures = { pages: 0, files: 0 };
  let pages = 0;
  let isRootBare = false;

  const pathOf = (url: string): string | undefined => pathUnder(root, url) ?? pathUnder(local, url);
  const publicUrl = (url: string): string =>
    local !== root && pathUnder(root, url) === undefined && url.startsWith(local)
      ? root + pathOf(url)
      : url;
  const find = (url: string): Resource | undefined => resources.get(pathOf(url) ?? '#');

  /** Tells whether it is a URL with no parameters that was not met before. */
  const enqueue = (given: string, role: Role, via?: string[], idleSource?: string): boolean => {
    const path = given.length > MAX_URL_LENGTH ? undefined : pathOf(given);
    if (path === undefined || resources.has(path) || isHostPath(given)) return false;
    const url = publicUrl(given);
    if (!path) isRootBare = url !== root;
    if (given !== starts[0] && exclusions.has(url)) frontier.skip(path, 'excluded');
    else if (!options.ignoresRobots && robots?.blocks(url)) frontier.skip(path, 'blocked');
    else {
      frontier.add(path, role, via, idleSource);
      return !isVariant(path);
    }
    return false;
  };

  /** Follows what a visit leads to. What a variant showed decides whether more of its kind are visited. */
  const follow = (
    entry: Visit,
    { named = [], links = [], via, isListable = false }: Leads,
  ): void => {
    const paths = (urls: string[]): string[] =>
      urls.flatMap((url) => (url.length > MAX_URL_LENGTH ? [] : (pathOf(url) ?? [])));
    const hasParameters = (url: string): boolean => isVariant(pathOf(url) ?? '');
    const hasUnknownLink = [
      ...named.map((url) => enqueue(url, 'named', via)),
      ...links.filter((url) => !hasParameters(url)).map((url) => enqueue(url, 'link')),
    ].includes(true);
    const isIdle =
      (entry.kind === 'variant' || entry.kind === 'probe') &&
      !frontier.variants.visited(entry.path, {
        isListable,
        hasUnknownLink,
        links: paths([...named, ...links]),
      });
    for (const url of links.filter(hasParameters))
      enqueue(url, 'link', [], isIdle ? entry.path : undefined);
  };

  const redirect = (entry: Visit, url: string, target: string, how: RedirectKind): Resource => {
    const { path, via } = entry;
    if (via.length >= MAX_REDIRECTS)
      throw endless(`more than ${MAX_REDIRECTS} redirects from ${via[0]}`);
    const resource: Resource = { kind: 'redirect', to: publicUrl(target), ...how };
    let next: Resource | undefined = resource;
    for (let hops = 0; next?.kind === 'redirect'; hops++, next = find(next.to)) {
      if (pathOf(next.to) === path) throw endless('it is part of a redirect loop');
      if (hops >= MAX_REDIRECTS) throw endless(`more than ${MAX_REDIRECTS} redirects from ${url}`);
    }
    // Noted at once, so that two ends of a loop that are fetched together see each other.
    resources.set(path, resource);
    if (entry.kind === 'file') enqueue(target, entry.isImage ? 'image' : 'link', [...via, url]);
    else follow(entry, { named: [target], via: [...via, url] });
    return resource;
  };

  const visit = async (entry: Visit, url: string): Promise<Resource> => {
    const { path, kind, isImage = false } = entry;
    const fetched = await retried(
      () => options.load(local + path, { isImage }),
      () => failures[kind === 'file' ? 'files' : 'pages'] < OUTAGE && Date.now() < deadline,
    );
    if ('to' in fetched)
      return redirect(
        entry,
        url,
        fetched.to,
        'status' in fetched ? { status: fetched.status } : {},
      );
    if ('status' in fetched) {
      const { status } = fetched;
      if (isFailure(status)) throw new FailureError(`status ${status}`, { kind: 'status', status });
      follow(entry, {});
      return status < 300
        ? { kind: 'file' }
        : { kind: 'missing', reason: `responds with status ${status}`, status };
    }
    const { document } = fetched;
    const resolve = resolverFor(document, url);
    const target = redirectOf(document, resolve, (other) => pathOf(other) === path);
    if (target)
      return redirect(entry, url, target, document.isRefreshDelayed ? { isTemporary: true } : {});

    const page = toPage(document, url, resolve);
    const { base, canonical = url, alternates, links, isIndexable } = page;
    if (base) exclusions.addBase(normalUrl(base, url));
    exclusions.addLanguages(page);
    if (!exclusions.has(url)) onPage(page);
    pages++;
    follow(entry, {
      links,
      named: [canonical, ...alternates.map(([, href]) => href)].filter((one) => one !== url),
      isListable: isIndexable && !page.isShell && pathOf(canonical) === path,
    });
    for (const image of page.images) enqueue(image, 'image');
    return { kind: 'page', url, isIndexable };
  };

  const settle = async (entry: Visit): Promise<void> => {
    // A root under a path may be linked without its slash.
    const url = entry.path === '' && isRootBare ? root.slice(0, -1) : root + entry.path;
    try {
      resources.set(entry.path, await visit(entry, url));
    } catch (error) {
      const isFile = entry.kind === 'file';
      failures[isFile ? 'files' : 'pages']++;
      gaps.push({ ...unreadable(url, causeOf(error)), ...(isFile && { isFileOnly: true }) });
      const known = error instanceof FailureError && { failure: error.failure };
      resources.set(entry.path, { kind: 'unreadable', ...known });
      follow(entry, {});
    }
  };

  exclusions.addBase(root);
  for (const url of starts) enqueue(url, 'named');
  const running = new Set<Promise<unknown>>();
  const isDown = (): boolean => !!options.stopsOnFailure && failures.pages >= OUTAGE;
  for (let requests = 0; ;) {
    const hasRoom = pages + running.size < maxPages && requests < frontier.room;
    const mayStart =
      hasRoom && running.size < options.concurrency && Date.now() < deadline && !isDown();
    const entry = mayStart ? frontier.take() : undefined;
    if (entry) {
      requests++;
      const task: Promise<unknown> = settle(entry).finally(() => running.delete(task));
      running.add(task);
    } else if (running.size) await Promise.race(running);
    else break;
  }
  const rest = isDown() ? undefined : frontier.rest(root);
  if (rest) {
    const bound = Date.now() < deadline ? 'pages' : 'time';
    const limit = bound === 'pages' ? 'page limit' : 'time limit';
    const message = `The crawl stopped at its ${limit} with ${rest.summary}. Raise ${options.boundNames[bound]} to read them.`;
    const gap: Gap = { rule: 'crawl-incomplete', url: root, message };
    gaps.push(rest.hasPages ? gap : { ...gap, isFileOnly: true });
  }

  function* met(): Iterable<[string, Resource]> {
    for (const [path, resource] of resources) {
      if (!resource || resource.kind === 'file' || images.has(path)) continue;
      yield [resource.kind === 'page' ? resource.url : root + path, resource];
    }
  }
  return { root, robots, gaps, find, met, isExcluded: (url) => exclusions.has(url) };
}
