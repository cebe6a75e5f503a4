import { causeOf, redirectOf, resolverFor, toPage } from 'ngx-seo-head/internal/site';
import { loadPage, type Asking } from './load';
import { withOwnLinks } from './named-host';
import type { Reply, SiteServer } from './options';

/**
 * Lets the audit ask a server for more than the crawl did.
 * @param local The root that requests go to. It stands for the public `root`.
 * @param asking From its deadline on, nothing is asked.
 */
export function serverAt(local: string, root: string, asking: Asking): SiteServer {
  const { headers, deadline } = asking;
  const redirect = (to: string, status?: number): Reply => ({
    kind: 'redirect',
    status,
    to: !to.startsWith(root) && to.startsWith(local) ? root + to.slice(local.length) : to,
  });
  const load = async (url: string, more = {}): Promise<Reply> => {
    if (Date.now() >= deadline) return { kind: 'failed', cause: 'the time limit was reached' };
    const sent = await loadPage(local + url.slice(root.length), {
      ...asking,
      headers: { ...headers, ...more },
    });
    const fetched = withOwnLinks(sent, headers, root);
    if ('to' in fetched)
      return redirect(fetched.to, 'status' in fetched ? fetched.status : undefined);
    if ('status' in fetched) return { kind: 'status', status: fetched.status };
    const resolve = resolverFor(fetched.document, url);
    const to = redirectOf(fetched.document, resolve, (other) => other === url);
    return to ? redirect(to) : { kind: 'page', page: toPage(fetched.document, url, resolve) };
  };
  return {
    origin: new URL(local).origin,
    headers,
    ask: (url, more) =>
      load(url, more).catch((error) => ({ kind: 'failed', cause: causeOf(error) })),
  };
}
