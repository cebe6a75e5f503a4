import { isSelfCanonical } from 'ngx-seo-head/internal/site';
import { isSameAddress } from '../read/addresses';
import type { ReadSite } from '../read/options';
import { readSite } from '../read/read-site';
import type { Terminal } from '../terminal';
import { readBaseline } from './baseline/baseline';
import { ContentReader, MADE_UP_REQUESTS } from './content/site-content';
import { listNotChecked } from './not-checked';
import type { AuditOptions } from './options';
import { summarizePage, type PageSummary } from './page-summary';
import { SEVERITIES, type AuditResult } from './result';
import { totalsByRule } from './rule-totals';
import { SiteAudit } from './site-audit';
import type { SiteFinding } from './site-rules';
import { mayBeCopy, NEED_A_CANONICAL, revealPage, revealSite } from './staging';
import { countUnreached } from './unseen-urls';
import { Visibility } from './visibility';

/** Reads the baseline and the site, and checks the rules. It gives `pages` only for a report. */
export async function runAudit(
  options: AuditOptions,
  terminal: Terminal,
): Promise<{ result: AuditResult; pages: PageSummary[] }> {
  const { goneFile, reportFile, ignoredRules, isStaging } = options;
  const baseline = options.baseline
    ? await readBaseline({ target: options.baseline, goneFile, options: options.site }, terminal)
    : undefined;

  const audit = new SiteAudit();
  const bodies = new ContentReader();
  const visibility = new Visibility();
  const mayBeCopies = new Set<string>();
  const pages = new Map<string, PageSummary>();
  const ignoresRobots = options.site.ignoresRobots || isStaging;
  const reading = {
    ...options.site,
    ignoresRobots,
    readsSitemaps: true,
    alsoReads: baseline?.paths,
  };
  const served = await readSite(reading, terminal, (sent) => {
    visibility.add(sent);
    if (isStaging && mayBeCopy(sent)) mayBeCopies.add(sent.url);
    const page = isStaging ? revealPage(sent) : sent;
    audit.add(page);
    bodies.add(page);
    if (!baseline && !reportFile) return;
    const summary = summarizePage(page);
    if (ignoresRobots && sent.noindex) summary.isHeldBack = true;
    pages.set(summary.url, summary);
  });

  const content = await bodies.finish(
    isStaging ? revealSite(served) : served,
    MADE_UP_REQUESTS.site,
  );
  const { site } = content;
  for (const url of content.notFound) {
    visibility.remove(url);
    pages.delete(url);
  }
  for (const page of pages.values()) page.blockedBy = site.robots?.blockingRule(page.url);
  const audited = await audit.finish(content, { isStaging });
  const comparison = baseline?.compare(content, pages);
  const all = [
    ...audited.findings.filter(
      ({ rule, url }) => !(mayBeCopies.has(url) && NEED_A_CANONICAL.includes(rule)),
    ),
    ...(isStaging ? visibility.checkExposed(served) : []),
    ...(ignoresRobots ? [] : visibility.checkHidden(served)),
    ...(comparison?.findings ?? []),
  ];
  const isIgnored = ({ rule }: SiteFinding): boolean => ignoredRules.includes(rule);
  const rules = totalsByRule(withoutRepeats(all.filter((finding) => !isIgnored(finding))));

  const indexable = visibility.indexable(served);
  const notChecked = listNotChecked({
    site,
    content,
    audit,
    doubts: audited.notChecked,
    options: options.site,
    isStaging,
    noindexCount: visibility.noindexCount,
    ignoredRules,
    ignored: all.filter(isIgnored),
  });
  const mildestFailing = SEVERITIES.indexOf(options.failOn);
  const result: AuditResult = {
    root: site.root,
    pages: content.pages.size,
    unreached: countUnreached(site, audit.namedUrls(site)),
    indexable: indexable.length,
    copies: indexable.filter((url) => namesAnother(site, content.pages.get(url)!)).length,
    isStaging,
    rules,
    baseline: comparison && {
      name: baseline!.name,
      pages: comparison.pages,
      newPages: comparison.newPages,
      isWhole: comparison.isWhole,
    },
    unchecked: audit.unchecked(site),
    notChecked: [...notChecked, ...(comparison?.notChecked ?? [])],
    hasPassed:
      content.pages.size > 0 &&
      (comparison?.isWhole ?? true) &&
      rules.every(({ severity }) => SEVERITIES.indexOf(severity) > mildestFailing),
  };
  return { result, pages: reportFile ? [...pages.values()] : [] };
}

/** `content-lost` says all that `content-missing` does. */
function withoutRepeats(findings: SiteFinding[]): SiteFinding[] {
  const emptied = new Set(
    findings.flatMap(({ rule, url }) => (rule === 'content-lost' ? url : [])),
  );
  return findings.filter(({ rule, url }) => !(rule === 'content-missing' && emptied.has(url)));
}

function namesAnother(site: ReadSite, page: Pick<PageSummary, 'url' | 'canonical'>): boolean {
  return !isSameAddress(page.url, page.canonical ?? page.url) && !isSelfCanonical(site, page);
}
