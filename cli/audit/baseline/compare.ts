import { hasLostContent } from '../content/content-lost';
import { LATE_CONTENT } from '../content/content-rules';
import type { SiteContent } from '../content/site-content';
import type { PageSummary } from '../page-summary';
import { SITE_RULES, type SiteFinding, type SiteRuleId } from '../site-rules';
import { isSameAddress, originOf } from '../../read/addresses';
import type { Destination, Destinations, Redirect } from './destination';
import { homePageTest } from './home-page';
import { NotCompared } from './not-compared';
import type { OldPage, OldRelease } from './old-release';
import { compareTags } from './tag-rules';

export interface Comparison {
  findings: SiteFinding[];
  notChecked: string[];
  /** Both sides were read whole. If not, the audit does not pass. */
  isWhole: boolean;
  /** What each page was, by its URL now. */
  before: Map<string, PageSummary>;
  /** The pages that have a finding and no successor in the site. Each has its finding's URL. */
  lost: PageSummary[];
}

interface Verdict {
  /** The finding about the old URL. It has one at most, the gravest. */
  fault?: [rule: SiteRuleId, message: string] | undefined;
  /** The page that has taken its place. */
  successor?: PageSummary | undefined;
}

export function compareReleases(
  old: OldRelease,
  { site, pages, shared }: SiteContent,
  destinations: Destinations,
): Comparison {
  const origin = originOf(site.root);
  const isHome = homePageTest(site);
  const findings: SiteFinding[] = [];
  const before = new Map<string, PageSummary>();
  const lost: PageSummary[] = [];
  const notCompared = new NotCompared();
  const toldTags = new Set<string>();
  const report = (rule: SiteRuleId, url: string, message: string): void => {
    findings.push({ rule, severity: SITE_RULES[rule], url, message });
  };

  const traced = old.pages.map((page) => {
    const url = origin + page.path;
    const destination = destinations.of(url);
    const hasMoved = !isSameAddress(url, destination.redirects.at(-1)?.to ?? url);
    return { page, url, destination, hasMoved };
  });
  // A page's own past counts before that of the pages that were merged into it.
  for (const { page, url, destination, hasMoved } of traced.sort(
    (a, b) => +a.hasMoved - +b.hasMoved,
  )) {
    if (destination.kind === 'unknown' && !page.isGone)
      notCompared.add(destination.doubt, page.path);
    const isSentHome =
      hasMoved && !page.isHome && destination.kind === 'page' && isHome(destination.page);
    const { fault, successor } = judge(page, destination, { hasMoved, isSentHome, old });
    if (fault) report(fault[0], successor && !hasMoved ? successor.url : url, fault[1]);
    if (fault && !successor) lost.push({ ...page.summary, url });
    if (!successor) continue;
    if (!before.has(successor.url)) before.set(successor.url, page.summary);
    if (destination.kind !== 'page') continue;

    const differences: { rule: SiteRuleId; message: string }[] = compareTags(
      page.summary,
      successor,
    );
    if (!page.isGone && hasLostContent(page.content, { page: pages.get(successor.url)!, shared })) {
      const message = `Nearly all of the content that this page has in the baseline is gone from its HTML. ${LATE_CONTENT} If it was emptied on purpose, list it in --gone.`;
      differences.push({ rule: 'content-lost', message });
    }
    for (const { rule, message } of differences) {
      const key = `${successor.url} ${message}`;
      if (toldTags.has(key)) continue;
      toldTags.add(key);
      report(rule, successor.url, hasMoved ? `${message} It moved from ${page.path}.` : message);
    }
  }

  const notChecked = [...old.shortfalls, ...notCompared.describe()];
  if (destinations.ignoresNoindex || destinations.ignoresRobotsTxt)
    notChecked.push('Not compared: which pages are hidden, as the whole site is.');
  if (old.origin && !site.isRootLocal && old.origin !== origin) {
    notChecked.push(
      `Not checked: that ${old.origin}, where the baseline is, redirects to ${origin}. Pages were matched by their paths.`,
    );
  }
  const isCutShort = site.gaps.some((gap) => gap.rule === 'crawl-incomplete' && !gap.isFileOnly);
  if (isCutShort) notChecked.push('The site was not read whole, so the comparison does not pass.');
  const isWhole = !old.shortfalls.length && !notCompared.hasGap && !isCutShort;
  return { findings, notChecked, isWhole, before, lost };
}

function judge(
  { isGone }: OldPage,
  destination: Destination,
  { hasMoved, isSentHome, old }: { hasMoved: boolean; isSentHome: boolean; old: OldRelease },
): Verdict {
  const end = destination.redirects.at(-1)?.to;
  const itNow = `The baseline has this page. It now ${hasMoved ? `redirects to ${end}, which ` : ''}`;
  if (destination.kind === 'retired') return {};
  if (destination.kind === 'lost') {
    const advice = 'Redirect it to its successor with 301, answer 410, or list it in --gone.';
    return isGone ? {} : { fault: ['page-lost', `${itNow}${destination.fault}. ${advice}`] };
  }
  if (destination.kind === 'hidden') {
    const advice = 'Search engines will drop it. If that is meant, list it in --gone.';
    return {
      fault: isGone ? undefined : ['page-hidden', `${itNow}${destination.fault}. ${advice}`],
      successor: hasMoved ? undefined : destination.page,
    };
  }
  if (isSentHome) {
    const message = `${itNow}is the home page. Search engines take that for a missing page. Redirect it to its successor, or answer 410.`;
    return { fault: ['redirect-weak', message] };
  }

  // A folder does not show how its host spelt a URL, so a redirect that respells one may not be new.
  const temporary = destination.redirects.find(
    (redirect) =>
      isTemporary(redirect) && !(old.isFolder && isSameAddress(redirect.from, redirect.to)),
  );
  return {
    fault: temporary && [
      'redirect-weak',
      `The baseline has this page. It now leads to ${temporary.to} by a ${temporary.status} redirect, which is temporary, so search engines may keep the old URL. Use 301 or 308.`,
    ],
    // Where a removed page leads is no copy of it.
    successor: destination.kind === 'page' && !(isGone && hasMoved) ? destination.page : undefined,
  };
}

/** A redirect in a page's HTML has no status, and search engines take it for a permanent one. */
function isTemporary({ status }: Redirect): boolean {
  return status === 302 || status === 303 || status === 307;
}
