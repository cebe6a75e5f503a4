import { append } from 'ngx-seo-head/internal';
import { count, OUTAGE } from 'ngx-seo-head/internal/site';
import { isLoginPage } from '../unseen-urls';
import type { UnknownCause } from './destination';
import type { Trace } from './outcome';
import type { Blind, OldRelease } from './release';

const GONE = 'If such a page is not meant to be found, list it in --gone.';

const CAUSES: Record<UnknownCause | Blind['cause'], [cause: string, advice?: string]> = {
  server: [
    "that only the build's server could answer",
    'Start the server and audit its URL, or add --static.',
  ],
  outside: [
    "outside this site's root",
    'Audit the server that answers there, or leave such pages out with --exclude.',
  ],
  unread: ['that the audit could not read or did not reach'],
  excluded: ['at or redirected to an excluded path'],
  refused: [
    'that its server refused to show',
    `Let the audit past the firewall or CDN, or compare with a list of the URLs. ${GONE}`,
  ],
  shell: [
    'for which its server sent the empty app',
    `Compare with its build or with a list of the URLs. ${GONE}`,
  ],
  failed: ['that failed there', GONE],
  unreached: ['that its crawl did not reach'],
};

/** Why some pages of a baseline were not seen, and whether the audit can pass in spite of that. */
export function describeUnseenPages(
  unseen: Trace[],
  old: OldRelease,
): { lines: string[]; isWhole: boolean } {
  const failures = unseen.filter(({ page }) => page.blind?.cause === 'failed').length;
  // With no sitemap, many failures are likely to hide other pages.
  const forgivesFailures = old.hasSitemap || failures < OUTAGE;
  const groups = new Map<string, Trace[]>();
  for (const trace of unseen)
    append(groups, `${causeOf(trace)} ${isHarmless(trace, forgivesFailures)}`, trace);

  const lines = [...groups.values()].map(([first, ...others]) => {
    const [cause, advice = ''] = CAUSES[causeOf(first)];
    const { path, blind } = first.page;
    const example = `${others.length ? ', such as' : ':'} ${path}${blind?.detail ? ` (${blind.detail})` : ''}`;
    const ending = !isHarmless(first, forgivesFailures)
      ? advice
      : blind
        ? 'That does not keep this release from passing.'
        : '';
    return `Not compared: ${count(others.length + 1, 'page')} of the baseline ${cause}${example}. ${ending}`.trim();
  });
  return { lines, isWhole: unseen.every((trace) => isHarmless(trace, forgivesFailures)) };
}

function causeOf({ page, destination }: Trace): keyof typeof CAUSES {
  return page.blind?.cause ?? (destination.kind === 'unknown' ? destination.doubt : 'unread');
}

/** Whether the release can't have lost this page, whatever the baseline had there. */
function isHarmless({ page, destination }: Trace, forgivesFailures: boolean): boolean {
  const { blind, isListed } = page;
  const { kind, redirects } = destination;
  if (kind === 'unknown' && destination.doubt === 'excluded') return true;
  if (!blind || blind.cause === 'unreached') return false;
  // Both releases keep it from the public, as with an account page, or both have a file there.
  const isPrivate =
    kind === 'hidden' ||
    (kind === 'lost' && !!destination.isClosed) ||
    redirects.some(({ to }) => isLoginPage(to));
  if (isPrivate && !isListed) return true;
  if (kind === 'lost' && destination.isFile) return true;
  return blind.cause === 'failed' && forgivesFailures && /^(page|retired|left)$/.test(kind);
}
