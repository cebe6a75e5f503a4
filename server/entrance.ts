import { fail } from 'ngx-seo-head/internal';
import {
  causeOf,
  isHostRefused,
  MAX_REDIRECTS,
  redirectOf,
  renderPage,
  resolverFor,
  retried,
  toPage,
  trustedOrigins,
  type Fetched,
} from 'ngx-seo-head/internal/site';
import type { Settings } from './settings';

export function renderForSitemap(settings: Settings, url: string): Promise<Fetched> {
  const render: Settings['render'] = async (request) => {
    try {
      return await settings.render!(request);
    } catch (cause) {
      return fail(`\`render\` failed: ${causeOf(cause)}`);
    }
  };
  return renderPage({ ...settings, render }, url, {
    seconds: settings.sitemap!.timeout,
    name: 'sitemap.timeout',
  });
}

/** Where the app renders its home page: the root that requests go to, and that page's URL under it. */
export interface Entrance {
  local: string;
  start: string;
}

/** Finds the root under which the app renders. */
export async function findEntrance(settings: Settings, asked: string): Promise<Entrance> {
  const [root, visitor] = [new URL(settings.root), new URL(asked)];
  const origins = trustedOrigins(settings.root, visitor);
  const failures: string[] = [];
  for (const origin of origins) {
    // A localized build answers its base with no slash, and a proxy may take the base off.
    for (const path of new Set([root.pathname, root.pathname.slice(0, -1) || '/', '/'])) {
      const local = origin + path.replace(/\/?$/, '/');
      const found = await renderHome(settings, origin + path, local).catch((error) => ({
        fault: causeOf(error),
        isRefused: isHostRefused(error),
      }));
      if ('start' in found) return { local, start: found.start };
      failures.push(`${origin + path} ${found.fault}`);
      if (found.isRefused) origins.add(visitor.origin);
    }
  }
  return fail(
    `no home page was rendered: ${failures.join('; ')}. Check AngularAppEngine's allowedHosts and the handler's baseHref, or give sitemap.sources`,
  );
}

async function renderHome(
  settings: Settings,
  first: string,
  local: string,
): Promise<{ start: string } | { fault: string; isRefused?: boolean }> {
  let url = first;
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    let isRefused = false;
    const fetched = await retried(
      () =>
        renderForSitemap(settings, url).catch((error) => {
          isRefused = isHostRefused(error);
          throw error;
        }),
      () => !isRefused,
    );
    if ('status' in fetched)
      return { fault: `responds with status ${fetched.status}`, isRefused: fetched.status === 400 };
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
