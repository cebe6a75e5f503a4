import { fail, normalUrl } from 'ngx-seo-head/internal';
import {
  causeOf,
  MAX_BYTES,
  MAX_REDIRECTS,
  readDocument,
  redirectOf,
  resolverFor,
  toPage,
  TOO_LARGE,
  type Fetched,
} from 'ngx-seo-head/internal/site';
import { watched } from './pace';
import type { Settings } from './settings';

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/** Renders a URL with a request of our own, which has nothing of a visitor's, such as cookies. */
export async function renderPage({ render, sitemap }: Settings, url: string): Promise<Fetched> {
  const { timeout } = sitemap!;
  const abort = new AbortController();
  const headers = { accept: 'text/html', 'user-agent': 'ngx-seo-head' };
  const load = async (): Promise<Fetched> => {
    const response = await render!(new Request(url, { headers, signal: abort.signal }));
    if (!response) return { status: 404 };
    const { status } = response;
    // Read in any case: the engine lets go of an app only once it has rendered.
    const text = await response.text();
    const location = status >= 300 && status < 400 && response.headers.get('location');
    if (location) return { to: normalUrl(location, url) };
    // A `Response` that is made from a string calls it plain text.
    const type = response.headers.get('content-type') ?? 'text/plain';
    const isHtml = /html/i.test(type) || (type.startsWith('text/plain') && /^\s*</.test(text));
    if (status !== 200 || !isHtml) return { status };
    if (text.length > MAX_BYTES) fail(TOO_LARGE);
    return {
      document: readDocument(text, (name) => response.headers.get(name)?.split('\n') ?? []),
    };
  };
  const until = Date.now() + timeout * 1000;
  try {
    return await watched(
      load(),
      () => Date.now() > until && `it took over ${timeout} s, which is sitemap.timeout`,
    );
  } catch (error) {
    abort.abort();
    throw error;
  }
}

/** Where the app renders its home page: the root that requests go to, and that page's URL under it. */
export interface Entrance {
  local: string;
  start: string;
}

/**
 * Finds the root under which the app renders. An engine answers only its allowed hosts, and a page's
 * own requests go to the origin that it is rendered for. So a server that is reached on this machine
 * renders for that, and any other for `siteUrl`. Another `Host` counts only if the engine refuses that.
 */
export async function findEntrance(settings: Settings, asked: string): Promise<Entrance> {
  const [root, visitor] = [new URL(settings.root), new URL(asked)];
  const origins = new Set(
    LOOPBACK.test(visitor.hostname) ? [visitor.origin, root.origin] : [root.origin],
  );
  const failures: string[] = [];
  for (const origin of origins) {
    // A localized build answers its base with no slash, and a proxy may take the base off.
    for (const path of new Set([root.pathname, root.pathname.slice(0, -1) || '/', '/'])) {
      const local = origin + path.replace(/\/?$/, '/');
      const found = await renderHome(settings, origin + path, local).catch((error) => ({
        fault: causeOf(error),
        isRefused: /not allowed/.test(causeOf(error)),
      }));
      if ('start' in found) return { local, start: found.start };
      failures.push(`${origin + path} ${found.fault}`);
      if (found.isRefused) origins.add(visitor.origin);
    }
  }
  return fail(
    `no home page was rendered: ${failures.join('; ')}. Check the engine's allowedHosts and the handler's baseHref, or give sitemap.sources`,
  );
}

async function renderHome(
  settings: Settings,
  first: string,
  local: string,
): Promise<{ start: string } | { fault: string; isRefused?: boolean }> {
  let url = first;
  for (let hops = 0; hops < MAX_REDIRECTS; hops++) {
    const fetched = await renderPage(settings, url);
    if ('status' in fetched)
      return { fault: `gives status ${fetched.status}`, isRefused: fetched.status === 400 };
    let to = 'to' in fetched ? fetched.to : undefined;
    if ('document' in fetched) {
      const resolve = resolverFor(fetched.document, url);
      to = redirectOf(fetched.document, resolve, (other) => other === url);
      // An engine with no allowed hosts sends the empty app.
      if (!to)
        return toPage(fetched.document, url, resolve).isShell
          ? { fault: 'is the empty app', isRefused: true }
          : { start: url };
    }
    url = to!.replace(settings.root, local);
    if (!url.startsWith(local)) return { fault: `redirects to ${to}` };
  }
  return { fault: 'is part of a redirect loop' };
}
