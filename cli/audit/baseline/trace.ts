import { isSameAddress, originOf } from '../../read/addresses';
import type { SiteContent } from '../content/site-content';
import type { Destination, Destinations } from './destination';
import { homePageTest } from './home-page';
import { isTemporary, type Trace } from './outcome';
import type { OldPage, OldRelease } from './release';

/** Follows each page of the baseline into the audited site. */
export function tracePages(
  old: OldRelease,
  content: SiteContent,
  destinations: Destinations,
  isGone: (path: string) => boolean,
): Trace[] {
  const origin = originOf(content.site.root);
  const isHome = homePageTest(content.site);
  return old.pages.map((page) => {
    const url = origin + page.path;
    const destination = destinations.of(url);
    const hasMoved = !isSameAddress(url, destination.redirects.at(-1)?.to ?? url);
    const isRedirected = hasMoved && !page.isHome && destination.kind === 'page';
    return {
      page,
      url,
      destination,
      hasMoved,
      isSentHome: isRedirected && isHome(destination.page),
      isCaught: hasMoved && !page.isHome && endsLikeMadeUpUrl(page, url, destination, content),
      isGone: isGone(page.path),
    };
  });
}

/** Whether the rule that took the page is the one that takes any URL, such as a `**` route. */
function endsLikeMadeUpUrl(
  { seen }: OldPage,
  url: string,
  destination: Destination,
  { soft }: SiteContent,
): boolean {
  const page = 'page' in destination && destination.page;
  // The page that all URLs end at may be this one, under a new address.
  if (!page || (page.title && page.title === seen?.summary.title)) return false;
  return soft.some(
    (answer) =>
      answer.kind === 'redirect' &&
      url.startsWith(answer.prefix) &&
      answer.to === page.url &&
      // A 301 beside a catch-all's 302 was written for this page.
      isTemporary({ status: answer.status }) === isTemporary(destination.redirects[0]),
  );
}
