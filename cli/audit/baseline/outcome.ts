import { isSameAddress } from '../../read/addresses';
import type { PageSummary } from '../page-summary';
import type { Outcome } from '../result';
import type { Destination, Redirect } from './destination';
import type { OldPage, OldRelease } from './release';

/** All that is known of one page of the baseline. */
export interface Trace {
  page: OldPage;
  /** Its path on the origin of the audited site. */
  url: string;
  destination: Destination;
  /** Its redirects end at another address. */
  hasMoved: boolean;
  /** They end at a home page, and it was none. */
  isSentHome: boolean;
  /** They end where those of a made-up URL do. */
  isCaught: boolean;
  /** `--gone` names it. */
  isGone: boolean;
}

export interface Judgement {
  /** `same` may still turn out to be `changed`. */
  outcome: Outcome;
  story: string;
  /** The page that stands for it now. */
  successor?: PageSummary | undefined;
  /** It has moved in a way that may cost its ranking. This is the cure. */
  weakness?: string | undefined;
}

/** The one place that decides what has become of a page. */
export function judge(trace: Trace, old: Pick<OldRelease, 'kind'>): Judgement {
  const { page, destination, hasMoved, isGone } = trace;
  const end = destination.redirects.at(-1)?.to;
  const nowIt = `Now it ${hasMoved ? `redirects to ${end}, which ` : ''}`;
  const loss = (outcome: Outcome, fault: string): Judgement =>
    isGone
      ? { outcome: 'removed', story: `It is listed as removed on purpose. ${nowIt}${fault}.` }
      : { outcome, story: `${nowIt}${fault}.` };

  if (page.blind || destination.kind === 'unknown') {
    if (isGone) return { outcome: 'removed', story: 'It is listed as removed on purpose.' };
    const side = page.blind ? 'the earlier release' : 'this release';
    return { outcome: 'unseen', story: `The audit did not get to see it in ${side}.` };
  }
  if (trace.isCaught) return loss('lost', 'is where any made-up URL ends too');
  switch (destination.kind) {
    case 'retired':
      return { outcome: 'removed', story: `${nowIt}answers 410, which says that it was removed.` };
    case 'lost':
      return loss('lost', destination.fault);
    case 'left':
      return { outcome: 'moved', story: `${nowIt}${destination.fault}.` };
    case 'hidden': {
      const { fault, original } = destination;
      if (original && page.copyOf && isSameAddress(original, new URL(page.copyOf, trace.url).href))
        return { outcome: 'moved', story: `It was a copy of ${original}, and now says so.` };
      return { ...loss('hidden', fault), successor: hasMoved ? undefined : destination.page };
    }
  }

  if (trace.isSentHome) {
    return {
      outcome: isGone ? 'removed' : 'moved',
      story: `${nowIt}is the home page. Search engines take that for a missing page.`,
      weakness: 'Redirect it to its successor, or answer 410.',
    };
  }
  // Where a removed page leads is no copy of it.
  const outcome = !hasMoved ? 'same' : isGone ? 'removed' : 'moved';
  const successor = outcome === 'removed' ? undefined : destination.page;
  // Only a crawl shows how a host spelt a URL, so else a redirect that respells one may not be new.
  const temporary = destination.redirects.find(
    (one) => isTemporary(one) && (old.kind === 'server' || !isSameAddress(one.from, one.to)),
  );
  if (!temporary) {
    const story = hasMoved ? `Now it redirects to ${end}.` : 'It is still at its address.';
    return { outcome, story, successor };
  }
  const how = temporary.status ? `a ${temporary.status} redirect` : 'a refresh with a delay';
  return {
    outcome,
    story: `Now it leads to ${temporary.to} by ${how}, which is temporary, so search engines may keep the old URL.`,
    successor,
    weakness: 'Use 301 or 308.',
  };
}

/** A redirect in a page's HTML has no status, and is permanent unless it has a delay. */
export function isTemporary({ status, isTemporary: isDelayed }: Partial<Redirect>): boolean {
  return !!isDelayed || status === 302 || status === 303 || status === 307;
}
