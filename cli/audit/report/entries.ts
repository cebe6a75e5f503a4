import { isDeepStrictEqual } from 'node:util';
import { shownUrl } from '../../read/folder';
import { printable } from '../../terminal';
import type { PageSummary } from '../page-summary';
import { SEVERITIES, type AuditResult } from '../result';
import type { Entry } from './report-data';

export interface ReportInput {
  result: AuditResult;
  pages: ReadonlyMap<string, PageSummary>;
  /** The baseline's pages, by their URL now. */
  before?: ReadonlyMap<string, PageSummary> | undefined;
  /** The baseline's pages that are gone. */
  lost?: PageSummary[] | undefined;
  /** The baseline's folder or URL, with no password. */
  baseline?: string | undefined;
}

/** Every page, and every other address that has a finding. Those with the gravest findings lead. */
export function entriesOf({ result, pages, before, lost = [] }: ReportInput): Entry[] {
  const entries = new Map<string, Entry>();
  const entryAt = (address: string): Entry => {
    const url = shownUrl(address);
    if (!entries.has(url)) entries.set(url, { url, findings: [] });
    return entries.get(url)!;
  };

  for (const page of pages.values()) {
    const entry = entryAt(page.url);
    entry.now = shown(page);
    const earlier = before?.get(page.url);
    if (!earlier) continue;
    entry.change = isDeepStrictEqual(looksOf(earlier), looksOf(page)) ? 'same' : 'changed';
    if (entry.change === 'changed') entry.before = shown(earlier);
  }
  for (const page of lost)
    Object.assign(entryAt(page.url), { before: shown(page), change: 'lost' });
  for (const finding of result.findings) {
    for (const { url, message } of finding.instances ?? [finding])
      entryAt(url).findings.push([finding.rule, finding.severity, printable(message)]);
  }

  return [...entries.values()]
    .map((entry) => ({ entry, order: `${gravityOf(entry)} ${entry.url}` }))
    .sort((a, b) => (a.order < b.order ? -1 : 1))
    .map(({ entry }) => entry);
}

function gravityOf({ findings }: Entry): number {
  const ranks = findings.map(([, severity]) => SEVERITIES.indexOf(severity));
  return ranks.reduce((a, b) => Math.min(a, b), SEVERITIES.length);
}

function shown(page: PageSummary): PageSummary {
  const { url, canonical, social } = page;
  return {
    ...page,
    url: shownUrl(url),
    canonical: canonical && shownUrl(canonical),
    social: { ...social, image: social.image && shownUrl(social.image) },
  };
}

/** What to compare of two releases, which may be on different hosts. */
function looksOf(page: PageSummary): unknown {
  const pathOf = (url: string | undefined): string | undefined =>
    url?.replace(new URL(page.url, 'https://site.invalid').origin, '');
  return {
    ...page,
    url: pathOf(page.url),
    canonical: pathOf(page.canonical),
    social: { ...page.social, url: pathOf(page.social.url), image: pathOf(page.social.image) },
    languages: [...page.languages].sort(),
    types: [...page.types].sort(),
  };
}
