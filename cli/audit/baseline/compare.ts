import { append } from 'ngx-seo-head/internal';
import { count } from 'ngx-seo-head/internal/site';
import { originOf } from '../../read/addresses';
import { hasLostContent } from '../content/content-lost';
import { LATE_CONTENT } from '../content/content-rules';
import type { SiteContent } from '../content/site-content';
import type { PageSummary } from '../page-summary';
import type { BaselineResult, OldPageResult } from '../result';
import { findingOf, type SiteFinding, type SiteRuleId } from '../site-rules';
import type { Destinations } from './destination';
import { describeUnseenPages } from './not-compared';
import { judge, type Judgement, type Trace } from './outcome';
import type { OldRelease } from './release';
import { changesOf, compareTags } from './tag-rules';

export interface Comparison extends Omit<BaselineResult, 'name'> {
  findings: SiteFinding[];
  notChecked: string[];
}

type Judged = Trace & Judgement;

const GONE = 'If that is meant, list it in --gone.';

/** Gives each page of the baseline one outcome. The findings and the totals all follow from those. */
export function compareReleases(
  old: OldRelease,
  traces: Trace[],
  content: SiteContent,
  destinations: Destinations,
): Comparison {
  const judged = traces.map((trace): Judged => ({ ...trace, ...judge(trace, old) }));
  const newPages = findNewPages(judged, destinations);
  const heirOf = heirFinder(newPages);
  const findings = new Map<string, SiteFinding>();
  const report = (rule: SiteRuleId, url: string, message: string, about = message): void => {
    const key = `${rule} ${url} ${about}`;
    if (!findings.has(key)) findings.set(key, findingOf(rule, url, message));
  };

  // A page's own past counts before that of the pages that were merged into it.
  const results = [...judged]
    .sort((a, b) => +a.hasMoved - +b.hasMoved)
    .map((one): OldPageResult => {
      const { page, url, successor, hasMoved, weakness } = one;
      const heir = one.outcome === 'lost' && heirOf(page.seen?.summary);
      const story = heir ? `${one.story} The new page ${heir} has its title.` : one.story;
      const tell = (rule: SiteRuleId, advice: string): void =>
        report(
          rule,
          successor && !hasMoved ? successor.url : url,
          `The baseline has this page. ${story} ${advice}`,
        );
      if (one.outcome === 'lost') {
        const cure = heir
          ? 'Redirect it there with 301.'
          : 'Bring it back, redirect it to its successor with 301, or answer 410.';
        tell('page-lost', `${cure} If it was removed on purpose, list it in --gone.`);
      }
      if (one.outcome === 'hidden') tell('page-hidden', `Search engines will drop it. ${GONE}`);
      if (weakness) tell('redirect-weak', weakness);

      const { changes, differences } = differencesOf(one, content);
      for (const { rule, message } of differences)
        report(
          rule,
          successor!.url,
          hasMoved ? `It moved from ${page.path}. ${message}` : message,
          message,
        );
      const outcome = one.outcome === 'same' && changes.length ? 'changed' : one.outcome;
      return {
        url,
        outcome,
        story,
        before: page.seen?.summary,
        successor: successor?.url,
        changes,
      };
    });

  const unseen = describeUnseenPages(
    judged.filter(({ outcome }) => outcome === 'unseen'),
    old,
  );
  const isCutShort = content.site.gaps.some(
    (gap) => gap.rule === 'crawl-incomplete' && !gap.isFileOnly,
  );
  const isWhole = !old.shortfalls.length && unseen.isWhole && !isCutShort;
  return {
    pages: results.sort((a, b) => (a.url < b.url ? -1 : 1)),
    // A list need not name every page that the site had.
    newPages: isWhole && old.kind !== 'list' ? newPages.map(({ url }) => url).sort() : [],
    isWhole,
    findings: [...findings.values()],
    notChecked: [
      ...old.shortfalls,
      ...unseen.lines,
      ...old.notes,
      ...describeLimits(old, judged, content, destinations),
      ...(isCutShort ? ['The site was not read whole, so the comparison does not pass.'] : []),
    ],
  };
}

function differencesOf(
  { page: { seen }, destination, successor, isGone }: Judged,
  { pages, shared }: SiteContent,
): { changes: string[]; differences: { rule: SiteRuleId; message: string }[] } {
  if (!seen || !successor || destination.kind !== 'page') return { changes: [], differences: [] };
  const changes = changesOf(seen.summary, successor);
  const differences = compareTags(seen.summary, successor);
  if (isGone || !hasLostContent(seen.content, { page: pages.get(successor.url)!, shared }))
    return { changes, differences };
  const message = `Nearly all of the content that this page has in the baseline is gone from its HTML. ${LATE_CONTENT} ${GONE}`;
  return {
    changes: [...changes, 'content'],
    differences: [...differences, { rule: 'content-lost', message }],
  };
}

function findNewPages(judged: Judged[], destinations: Destinations): PageSummary[] {
  const reached = new Set(
    judged.flatMap(({ destination }) =>
      'page' in destination ? (destination.page?.url ?? []) : [],
    ),
  );
  return destinations.listablePages().filter(({ url }) => !reached.has(url));
}

/** Gives the function that finds the one new page with an old page's title. */
function heirFinder(newPages: PageSummary[]): (old: PageSummary | undefined) => string | undefined {
  const byTitle = new Map<string, string[]>();
  const keyOf = ({ lang, title }: PageSummary): string => `${lang} ${title}`;
  for (const page of newPages) if (page.title) append(byTitle, keyOf(page), page.url);
  return (old) => {
    const urls = old && byTitle.get(keyOf(old));
    return urls?.length === 1 ? urls[0] : undefined;
  };
}

function describeLimits(
  old: OldRelease,
  judged: Judged[],
  { site }: SiteContent,
  destinations: Destinations,
): string[] {
  const origin = originOf(site.root);
  const left = judged.filter(({ destination: to }) => to.kind === 'left' && !to.isFile);
  return [
    left.length &&
      `Not compared: ${count(left.length, 'page')} of the baseline with a redirect that leaves the site, and was not followed${left.length > 1 ? ', such as' : ':'} ${left[0].page.path}.`,
    old.kind === 'list' &&
      'Not compared: titles, descriptions and content, as the baseline is a list of URLs.',
    (destinations.ignoresNoindex || destinations.ignoresRobotsTxt) &&
      'Not compared: which pages are hidden, as the whole site is.',
    !!old.origin &&
      !site.isRootLocal &&
      old.origin !== origin &&
      `Not checked: that ${old.origin}, where the baseline is, redirects to ${origin}. Pages were matched by their paths.`,
  ].flatMap((text) => text || []);
}
