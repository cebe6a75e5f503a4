import { normalUrl } from 'ngx-seo-head/internal';
import { count } from 'ngx-seo-head/internal/site';
import { isLoopback } from '../read/hostnames';
import type { ReadOptions, ReadSite } from '../read/options';
import type { SiteContent } from './content/site-content';
import type { SiteAudit } from './site-audit';
import type { SiteFinding } from './site-rules';
import { describeUnchecked } from './unchecked';
import { describeUnseen, isLoginPage } from './unseen-urls';

/** What tells how much of a site a run has seen. */
export interface Run {
  site: ReadSite;
  content: SiteContent;
  audit: SiteAudit;
  /** What the rules themselves could not learn. */
  doubts: string[];
  options: ReadOptions;
  isStaging: boolean;
  /** How many pages were sent with `noindex`. */
  noindexCount: number;
  ignoredRules: string[];
  /** The findings that those rules would have given. */
  ignored: SiteFinding[];
}

/** Every way in which a run saw less than the site, each in a sentence with its cure. */
export function listNotChecked(run: Run): string[] {
  const { site, audit } = run;
  const unchecked = audit.unchecked(site);
  return [
    ...ofPages(run),
    unchecked && describeUnchecked(unchecked),
    ...describeUnseen(site, audit.namedUrls(site)),
    ...(site.unread ?? []),
    ...run.doubts,
    ...ofSitemaps(run),
    ...ofOptions(run),
  ].flatMap((text) => (text ? `Not checked: ${text}` : []));
}

type Sentences = (string | false | 0)[];

function ofPages({ site, content, isStaging, noindexCount }: Run): Sentences {
  const { pages, shells } = content;
  const [pageCount, shellCount] = [pages.size, shells.size];
  const snapshotCount = [...pages.values()].filter(
    ({ url, isSnapshot }) => isSnapshot && !shells.has(url),
  ).length;
  const [entrance = ''] = site.entrances;
  return [
    !pageCount && 'the whole site. No page was read, so the audit does not pass.',
    isLoginPage(entrance) &&
      `what is behind the login at ${entrance}, where the crawl began. Give a password with --header.`,
    ...site.gaps.map(
      ({ rule, message }) =>
        (rule === 'crawl-incomplete' && `the rest of the site. ${message}`) ||
        (rule === 'root-mismatch' && 'the links between pages. See root-mismatch.'),
    ),
    shellCount &&
      `the content and links of ${count(shellCount, 'page')} with only the empty app. Prerender or render them on the server.`,
    snapshotCount &&
      `the content and links of ${count(snapshotCount, 'page')} from a snapshot, which holds only the head. The snapshot command reports those that lead nowhere.`,
    noindexCount &&
      !isStaging &&
      noindexCount === pageCount &&
      'titles, descriptions, canonicals and languages, as their rules skip a page with noindex. Add --staging to check them.',
  ];
}

function ofSitemaps({ site, content }: Run): Sentences {
  if (!content.pages.size) return [];
  const isListed = site.sitemaps.some(({ pages }) => pages.length);
  const read = new Set(site.sitemaps.map(({ url }) => url));
  const named = [
    ...(site.robots?.sitemaps ?? []).map((url) => normalUrl(url, site.home)),
    ...site.sitemaps.flatMap(({ parts = [] }) => parts),
  ];
  const unread = [...new Set(named)].filter((url) => !read.has(url));
  return [
    unread.length &&
      `${count(unread.length, 'sitemap')} that another server answers, such as ${unread[0]}. Audit that server's URL, or correct --site-url.`,
    !site.folder &&
      !isListed &&
      'pages that nothing links to, as no sitemap lists them. Serve a sitemap to have them read.',
  ];
}

function ofOptions(run: Run): Sentences {
  const { site, options, isStaging, noindexCount, ignoredRules, ignored } = run;
  const ignoredPages = new Set(ignored.flatMap(({ pages }) => pages)).size;
  const target = site.folder ? undefined : new URL(options.target).origin;
  return [
    !!target &&
      !options.siteUrl &&
      !isLoopback(target) &&
      target !== new URL(site.root).origin &&
      `whether ${site.root} is the site's address, as the canonicals at ${target} say. Give --site-url to check them.`,
    isStaging &&
      noindexCount &&
      `which pages have a noindex of their own, as --staging sets it aside on ${count(noindexCount, 'page')}, and any canonical, hreflang links and JSON-LD that it holds back. Audit the production build to see those.`,
    ignoredRules.length &&
      `${[...new Set(ignoredRules)].join(', ')}, as --ignore says. That hides findings on ${count(ignoredPages, 'page')}.`,
  ];
}
