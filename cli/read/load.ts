import { normalUrl } from 'ngx-seo-head/internal';
import {
  causeOf,
  MAX_REDIRECTS,
  redirectOf,
  resolverFor,
  retried,
  type Fetched,
  type HtmlDocument,
} from 'ngx-seo-head/internal/site';
import { InputError } from '../terminal';
import { refusalAdvice, type RequestHeaders } from './access';
import { decodeDocument } from './decode';
import { underNamedHost } from './named-host';
import { isBusy, type Pacer } from './pacer';
import { request } from './request';

/** How a server is asked. */
export interface Asking {
  timeout: number;
  headers: RequestHeaders;
  /** The one that all requests to this server share. */
  pacer: Pacer;
  /** No request waits for the server past this time. */
  deadline: number;
}

export async function loadPage(url: string, asking: Asking): Promise<Fetched> {
  const { status, header, body } = await asking.pacer.send(
    () => request(url, { ...asking, wanted: /html/i }),
    asking.deadline,
  );
  const [location] = status >= 300 && status < 400 ? header('location') : [];
  if (location) return { to: normalUrl(location, url), status };
  if (body && status === 200) return { document: decodeDocument(body, header) };
  return { status, retryAfter: header('retry-after')[0], isFinal: isBusy(status) };
}

/** Why redirects through these URLs have not ended. */
export function endlessCause(urls: string[]): string {
  return new Set(urls).size < urls.length
    ? 'it is part of a redirect loop'
    : `more than ${MAX_REDIRECTS} redirects from ${urls[0]}`;
}

/** Angular redirects to a language's home without the slash that its links and its canonical have. */
export async function loadEntrance(
  start: string,
  local: string,
  asking: Asking,
): Promise<{ url: string; document: HtmlDocument }> {
  const first = await loadFirst(start, local, asking);
  const { base, canonical } = first.document;
  const slashed = `${first.url}/`;
  if (!base || normalUrl(base, first.url) !== slashed || !canonical?.endsWith('/')) return first;
  return loadFirst(slashed, local, asking).catch(() => first);
}

/** The first page tells the public root, so it is read before all others. */
async function loadFirst(
  start: string,
  local: string,
  asking: Asking,
): Promise<{ url: string; document: HtmlDocument }> {
  let url = start;
  const refuse = (cause: string): never => {
    throw new InputError(`Could not read ${url}: ${cause}.`);
  };
  const asked: string[] = [];
  while (asked.push(url) <= MAX_REDIRECTS + 1) {
    const fetched = await retried(() => loadPage(url, asking)).catch((error) =>
      refuse(causeOf(error)),
    );
    if (!('to' in fetched) && 'status' in fetched)
      return refuse(
        fetched.status === 200
          ? 'it is not an HTML page'
          : `status ${fetched.status}${refusalAdvice(fetched.status, asking.headers)}`,
      );
    const to =
      'to' in fetched
        ? fetched.to
        : redirectOf(
            fetched.document,
            resolverFor(fetched.document, url),
            (other) => other === url,
          );
    if (!to) return { url, document: (fetched as { document: HtmlDocument }).document };
    const next = to.startsWith(local) ? to : underNamedHost(to, asking.headers, local);
    if (!next) return refuse(`it redirects to another origin, ${to}`);
    if (next === url && to.startsWith('https:') && local.startsWith('http:'))
      refuse(
        "it redirects to itself on https. Give its https address, or add --header 'X-Forwarded-Proto: https'",
      );
    url = next;
  }
  return refuse(endlessCause(asked));
}
