import { count, follow } from 'ngx-seo-head/internal/site';
import type { Report } from '../site-rules';
import type { Answer } from './made-up-urls';
import type { SiteContent } from './site-content';

const NAMED_LINKS = 3;
const CURE = 'Let the `**` route, and a page whose item is missing, answer with `status: 404`.';

/**
 * Reports each section that answers a URL which doesn't exist as if it did.
 * @param redirected The site's links that lead through a redirect.
 * @param isStaging A `noindex` is the whole site's, and is set aside.
 * @returns The links that the findings name, as they end where a made-up URL does.
 */
export function checkSoft404(
  content: SiteContent,
  { redirected, isStaging }: { redirected: string[]; isStaging: boolean },
  report: Report,
): Set<string> {
  const named = new Set<string>();
  for (const answer of content.soft) {
    const { isIndexable } = answer.kind === 'page' ? answer.content : answer;
    if ((!isIndexable && !isStaging) || isRootAnswer(answer, content)) continue;
    const { prefix, madeUpUrl } = answer;
    const subject = `A made-up URL under ${prefix}`;
    if (answer.kind === 'page') {
      const message = `${subject} answers 200 and is indexable, so search engines can't tell a missing page from a real one. ${CURE}`;
      report('soft-404', madeUpUrl, message);
      continue;
    }
    const links = redirected.filter((link) => {
      const end = follow(content.site, link);
      return link.startsWith(prefix) && end?.kind === 'page' && end.url === answer.to;
    });
    for (const link of links) named.add(link);
    const message = `${subject} redirects to ${answer.to}, which search engines take for a missing page in disguise.${nameLinks(links)} ${CURE}`;
    report('soft-404', madeUpUrl, message);
  }
  return named;
}

/** A section that has no real page is no section. Its URLs fall to the site's own `**` route. */
function isRootAnswer({ prefix }: Answer, { site, pages, soft }: SiteContent): boolean {
  if (prefix === site.home || !soft.some((other) => other.prefix === site.home)) return false;
  return ![...pages.keys()].some((url) => url.startsWith(prefix));
}

function nameLinks(links: string[]): string {
  if (!links.length) return '';
  const more = links.length > NAMED_LINKS ? ' and more' : '';
  const list = [...links].sort().slice(0, NAMED_LINKS).join(', ');
  return ` So ${links.length > 1 ? 'do' : 'does'} ${count(links.length, 'link')} of the site, which may be broken: ${list}${more}.`;
}
