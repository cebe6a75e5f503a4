import { fail, normalUrl } from 'ngx-seo-head/internal';
import type { Fetched } from './crawl';
import { readDocument } from './document';
import type { Rendering } from './handler-options';
import { causeOf, MAX_BYTES, TOO_LARGE } from './site';
import { inTime, type TimeLimit } from './watched';

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/** Renders a URL with a request of our own, which has nothing of a visitor's, such as cookies. */
export async function renderPage(
  { render }: Rendering,
  url: string,
  limit: TimeLimit,
): Promise<Fetched> {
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
  try {
    return await inTime(load(), limit);
  } catch (error) {
    abort.abort();
    throw error;
  }
}

/**
 * The origins to render for, the best first. An engine answers only its allowed hosts, and a page's
 * own requests go to the origin that it is rendered for. So a server that is reached on this machine
 * renders for that, and any other for `siteUrl`. Another `Host` counts only if the engine refuses these.
 */
export function trustedOrigins(root: string, visitor: URL): Set<string> {
  const { origin } = new URL(root);
  return new Set(LOOPBACK.test(visitor.hostname) ? [visitor.origin, origin] : [origin]);
}

/** Whether an engine threw because of the host that it was to render for. */
export function isHostRefused(error: unknown): boolean {
  return /not allowed/.test(causeOf(error));
}
