import { isLoopback } from '../../read/hostnames';
import type { Report } from '../site-rules';
import { measurePage } from './measure';
import type { SiteContent } from './site-content';

/** The address is one that RFC 5737 keeps for examples. */
const AS_A_PROXY = { 'x-forwarded-for': '203.0.113.1' };

/**
 * Asks a server on this machine for one page again, as the proxy in front of it will. A deployed
 * site is behind its proxy already.
 * @returns What it could not learn, in words that follow "Not checked:".
 */
export async function checkProxyShell(
  { site: { server }, pages, shells, shared }: SiteContent,
  report: Report,
): Promise<string[]> {
  if (!server || !isLoopback(server.origin) || server.headers['x-forwarded-for']) return [];
  const rendered = [...pages.values()].filter((page) => !page.isSnapshot && !shells.has(page.url));
  // A prerendered page may be served before the engine is asked.
  const onRequest = rendered.filter(({ serverContext }) => serverContext === 'ssr');
  const before = onRequest.find(({ isIndexable }) => isIndexable) ?? onRequest[0] ?? rendered[0];
  if (!before) return [];

  const reply = await server.ask(before.url, AS_A_PROXY);
  if (reply.kind !== 'page') {
    const cause =
      reply.kind === 'failed'
        ? reply.cause
        : reply.kind === 'status'
          ? `status ${reply.status}`
          : 'a redirect';
    return [
      `whether the server renders behind a proxy, as ${before.url} with X-Forwarded-For gave no page (${cause}). Audit the deployed URL.`,
    ];
  }
  const after = measurePage(reply.page).content;
  const isAppShell =
    after.documentHash !== before.documentHash &&
    (after.serverContext !== before.serverContext ||
      (shared.ownOf(after).isBlank && !shared.ownOf(before).isThin));
  if (after.isShell || isAppShell) {
    report(
      'proxy-shell',
      before.url,
      'The server sends the empty app once a request has X-Forwarded-For, so behind a proxy, a load balancer or a CDN it renders no page. List each X-Forwarded header that your proxy sends in `trustProxyHeaders` of the engine, or in NG_TRUST_PROXY_HEADERS.',
    );
  }
  return [];
}
