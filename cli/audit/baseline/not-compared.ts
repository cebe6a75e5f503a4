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
  const forgiven = forgivenCauses(unseen, old);
  const groups = new Map<string, Trace[]>();
  for (const trace of unseen)
    append(groups, `${causeOf(trace)} ${isHarmless(trace, forgiven)}`, trace);

  const lines = [...groups.values()].map(([first, ...others]) => {
    const [cause, advice = ''] = CAUSES[causeOf(first)];
    const { path, blind } = first.page;
    const example = `${others.length ? ', such as' : ':'} ${path}${blind?.detail ? ` (${blind.detail})` : ''}`;
    const ending = !isHarmless(first, forgiven)
      ? advice
      : blind
        ? 'That does not keep this release from passing.'
        : '';
    return `Not compared: ${count(others.length + 1, 'page')} of the baseline ${cause}${example}. ${ending}`.trim();
  });
  return { lines, isWhole: unseen.every((trace) => isHarmless(trace, forgiven)) };
}

/** A few pages that production lacks may be the very faults that this release mends. More are an outage or a firewall. */
function forgivenCauses(unseen: Trace[], { hasSitemap }: OldRelease): Blind['cause'][] {
  // One that is private in both releases says nothing of the others.
  const { length } = unseen.filter((trace) => trace.page.blind && !isHarmless(trace, []));
  // With no sitemap, a refused list may be all that stands between the audit and its items.
  if (length === 1 && hasSitemap) return ['failed', 'refused', 'shell'];
  return length < OUTAGE ? ['failed'] : [];
}

function causeOf({ page, destination }: Trace): keyof typeof CAUSES {
  return page.blind?.cause ?? (destination.kind === 'unknown' ? destination.doubt : 'unread');
}

/** Whether the release can't have lost this page, whatever the baseline had there. */
function isHarmless({ page, destination }: Trace, forgiven: Blind['cause'][]): boolean {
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
  return forgiven.includes(blind.cause) && /^(page|retired|left)$/.test(kind);
}
