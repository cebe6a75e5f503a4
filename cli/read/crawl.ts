import { metaTag, saysNoindex } from 'ngx-seo-head/internal';
import { normalUrl } from '../../audit/page';
import { causeOf, count, InputError } from '../terminal';
import { decodeText } from './decode';
import { readDocument, resolverFor, toPage, type HtmlDocument } from './document';
import { publicRoot } from './public-root';
import { request } from './request';
import {
  MAX_REDIRECTS,
  unreadable,
  type Gap,
  type Page,
  type ReadOptions,
  type Resource,
  type Site,
} from './site';

const HTML = /html/i;
/** Files, redirects and broken links are no pages, but need a bound too. */
const REQUESTS_PER_PAGE = 10;

/** What a local URL gives: a page, a redirect to a local or a public URL, or another status. */
type Fetched = { document: HtmlDocument } | { to: string } | { status: number };

/** Reads a running server by its links. No request ever goes to another origin. */
export async function crawl(
  start: URL,
  options: ReadOptions,
  onPage: (page: Page) => void,
): Promise<Site> {
  const { maxPages, timeoutMilliseconds: timeout } = options;
  const deadline = Date.now() + options.maxMilliseconds;
  const local = `${start.origin}/`;
  const first = await fetchFirst(start, timeout);
  const path = new URL(first.url).pathname.replace(/^\/|\/+$/g, '');
  const stated = publicRoot(options.siteUrl, [{ path, document: first.document }]);
  const root = stated ?? local;

  /** The part of a public or a local URL under the root. */
  const pathOf = (url: string): string | undefined => {
    const prefix = [root, local].find((one) => url.replace(/\/?(\?|$)/, '/$1').startsWith(one));
    return prefix && url.slice(url.startsWith(prefix) ? prefix.length : prefix.length - 1);
  };
  const resources = new Map<string, Resource | undefined>();
  const queue: { url: string; path: string; via: string[] }[] = [];
  const gaps: Gap[] = [];
  const find = (url: string): Resource | undefined => resources.get(pathOf(url) ?? '#');
  const enqueue = (url: string, via: string[] = []): void => {
    const path = pathOf(url);
    if (path === undefined || resources.has(path)) return;
    resources.set(path, undefined);
    queue.push({ url: url.startsWith(local) ? root + path : url, path, via });
  };

  let pages = 0;
  const visit = async ({ url, path, via }: (typeof queue)[number]): Promise<Resource> => {
    const fetched = local + path === first.url ? first : await fetchLocal(local + path, timeout);
    if ('status' in fetched) {
      if (fetched.status >= 500 || fetched.status === 429)
        throw new Error(`status ${fetched.status}`);
      return fetched.status < 300
        ? { kind: 'file' }
        : { kind: 'missing', reason: `gives status ${fetched.status}` };
    }
    if ('to' in fetched) {
      if (via.length + 1 >= MAX_REDIRECTS)
        throw new Error(`more than ${MAX_REDIRECTS} redirects from ${via[0]}`);
      for (
        let next: Resource | undefined = { kind: 'redirect', to: fetched.to };
        next?.kind === 'redirect';
        next = find(next.to)
      ) {
        if (pathOf(next.to) === path) throw new Error('it is part of a redirect loop');
      }
      // Noted at once, so that two ends of a loop that are fetched together see each other.
      const redirect: Resource = { kind: 'redirect', to: fetched.to };
      resources.set(path, redirect);
      enqueue(fetched.to, [...via, url]);
      return redirect;
    }
    const page = toPage(fetched.document, url, resolverFor(fetched.document, url));
    pages++;
    onPage(page);
    const alternates = page.alternates.map(([, href]) => href);
    for (const link of [...page.links, page.canonical ?? url, ...alternates, ...page.images])
      enqueue(link);
    return { kind: 'page', url, isIndexable: page.isIndexable };
  };

  enqueue(first.url);
  const running = new Set<Promise<unknown>>();
  let next = 0;
  while (next < queue.length || running.size) {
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
      const bound = Date.now() < deadline ? '--max-pages' : '--max-time';
      const message = `The crawl stopped at ${bound} with ${count(queue.length - next, 'URL')} left. Raise it to read them.`;
      gaps.push({ rule: 'crawl-incomplete', url: root, message });
      break;
    }
  }

  const robotsTxt = await request(`${local}robots.txt`, /^text\/plain/i, timeout).then(
    ({ body }) => body && decodeText(body),
    (error) => void gaps.push(unreadable(new URL('/robots.txt', root).href, causeOf(error))),
  );
  return { root, isRootLocal: !stated, robotsTxt, gaps, find };
}

async function fetchLocal(url: string, timeout: number): Promise<Fetched> {
  const { status, headers, body } = await request(url, HTML, timeout);
  const location = status >= 300 && status < 400 && headers.get('location');
  if (location) return { to: normalUrl(location, url) };
  if (!body) return { status };
  const document = readDocument(body, headers.get('content-type') ?? undefined);
  if (document.redirect) return { to: resolverFor(document, url)(document.redirect) };
  if (saysNoindex(rulesForGoogle(headers.get('x-robots-tag') ?? ''))) {
    document.tags.push({ ...metaTag('googlebot', 'noindex'), source: 'X-Robots-Tag' });
  }
  return { document };
}

/** In an `X-Robots-Tag` header, a crawler's name and a colon begin rules for that crawler alone. */
function rulesForGoogle(header: string): string {
  const parts = header.split(/(?:^|,)\s*(?!max-|unavailable_after)([\w-]+):/i);
  return parts
    .filter((_, index) => index === 0 || (index % 2 === 0 && /^googlebot$/i.test(parts[index - 1])))
    .join(',');
}

/** The first page tells the public root, so it is read before all others. */
async function fetchFirst(
  start: URL,
  timeout: number,
): Promise<{ url: string; document: HtmlDocument }> {
  let url = normalUrl(start.href);
  const refuse = (cause: string): never => {
    throw new InputError(`Could not read ${url}: ${cause}.`);
  };
  for (let hops = 0; hops < MAX_REDIRECTS; hops++) {
    const fetched = await fetchLocal(url, timeout).catch((error) => refuse(causeOf(error)));
    if ('document' in fetched) return { url, ...fetched };
    if ('status' in fetched)
      return refuse(fetched.status === 200 ? 'it is no HTML page' : `status ${fetched.status}`);
    if (!fetched.to.startsWith(`${start.origin}/`))
      refuse(`it redirects to another origin, ${fetched.to}`);
    url = fetched.to;
  }
  return refuse('it is part of a redirect loop');
}
