import { looksLikeFile } from 'ngx-seo-head/internal/site';
import type { Report } from '../site-rules';
import { isCopy } from './own-content';
import type { SiteContent } from './site-content';

/** Why a rendered page lacks its content, and the cure. */
export const LATE_CONTENT =
  'A server renders only the placeholder of a `@defer` block with no `hydrate` trigger, and nothing of data that only the browser loads. Add `hydrate`, or load the data on the server too.';

const SHELL_CAUSES = {
  host: "The host sends its fallback, and not the snapshot's file. Check that the snapshot wrote a file for this path, and that the host looks for `index.html` in each folder.",
  renderMode:
    'The server renders other pages, so this route likely has `RenderMode.Client`. Prerender the route, or render it on the server.',
  proxy:
    "The server rendered no page. Angular does that when a proxy adds an X-Forwarded header that `trustProxyHeaders` doesn't list, and for a route with `RenderMode.Client`. Trust the header, and prerender the route or render it on the server.",
  build: 'Prerender the route, or render it on the server.',
};

/** The rules about pages that a crawler finds empty. */
export function checkContent(content: SiteContent, report: Report): void {
  const { site, pages, shared, shells } = content;
  const cause = SHELL_CAUSES[shellCause(content)];
  for (const page of pages.values()) {
    const { url } = page;
    if (!page.isIndexable) continue;
    if (shells.has(url)) {
      const sent = page.isShell
        ? 'the empty app, and its head is the same for every route'
        : 'one document that other URLs are sent too';
      report('shell-only', url, `No page was rendered: this is ${sent}. ${cause}`);
      continue;
    }
    const isListed = !isCopy(page) && !looksLikeFile(url) && !site.robots?.blocks(url);
    if (isListed && !page.isSnapshot && shared.ownOf(page).isThin) {
      const message = `The HTML has next to no content of its own. ${LATE_CONTENT}`;
      report('content-missing', url, message);
    }
  }
}

function shellCause({ site, pages, shells }: SiteContent): keyof typeof SHELL_CAUSES {
  const all = [...pages.values()];
  if (site.folder) return 'build';
  if (all.some(({ isSnapshot }) => isSnapshot)) return 'host';
  const isRendering = all.some((page) => page.serverContext !== 'ssg' && !shells.has(page.url));
  return isRendering ? 'renderMode' : 'proxy';
}
