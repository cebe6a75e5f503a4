import { fail } from 'ngx-seo-head/internal';
import {
  CatchAll,
  count,
  crawl,
  Listing,
  looksLikeFile,
  type Entry,
  type Exclusions,
  type Fetched,
  type Gap,
  type RobotsTxt,
} from 'ngx-seo-head/internal/site';
import { findEntrance, renderForSitemap } from './entrance';
import { Pace } from './pace';
import type { Settings } from './settings';

const SHOWN = 5;
const NULL_MEANS =
  'Angular returns null for an unknown route, and when a guard or a resolver fails. A page that is gone should have status 404';

/** What a crawl found, by public URL. The next one tells by it a page that fails from a broken link. */
export interface Found {
  listed: Set<string>;
  /** The linked URLs for which `render` gave `null`. */
  unanswered: Set<string>;
}

interface Search {
  robots: RobotsTxt | undefined;
  exclusions: Exclusions;
  /** The URL of the request that began the build. */
  asked: string;
  deadline: number;
  last: Found | undefined;
}

/** Reads the site as the command line does, by rendering it. */
export async function findPages(
  settings: Settings,
  { robots, exclusions, asked, deadline, last }: Search,
): Promise<{ entries: Entry[]; found: Found; isLeftOut(url: string): boolean }> {
  const { root, report } = settings;
  const { maxPages, concurrency } = settings.sitemap!;
  const { local, start } = await findEntrance(settings, asked);
  const listing = new Listing();
  const pace = new Pace();
  const unanswered = new Set<string>();
  const render = async (url: string): Promise<Fetched> => {
    // A prerendered page comes with no wait at all.
    await pace.rest();
    return renderForSitemap(settings, url);
  };
  const catchAll = new CatchAll(local, render);

  const load = async (url: string, { isImage }: { isImage: boolean }): Promise<Fetched> => {
    if (isImage) return { status: 200 };
    const publicUrl = root + url.slice(local.length);
    let fetched = await render(url);
    if (isNull(fetched) && last?.listed.has(publicUrl))
      fail(`it was listed, and now \`render\` returns null. ${NULL_MEANS}`);
    if (looksLikeFile(url)) {
      const isFile =
        'document' in fetched
          ? !(await catchAll.isPage(fetched.document, publicUrl))
          : isNull(fetched);
      return isFile ? { status: 200 } : fetched;
    }
    // Most likely a broken link, so it gets one more try and no pause.
    if (isNull(fetched)) fetched = await render(url);
    if (isNull(fetched)) unanswered.add(publicUrl);
    return fetched;
  };

  const crawled = await crawl(
    [start],
    {
      local,
      root,
      robots,
      exclusions,
      maxPages,
      concurrency,
      maxMilliseconds: deadline - Date.now(),
      boundNames: { pages: 'sitemap.maxPages', time: 'sitemap.maxTime' },
      stopsOnFailure: true,
      load,
    },
    (page) => listing.add(page),
  );
  const site = { ...crawled, isRootLocal: false };
  const gaps = site.gaps.filter(
    ({ rule, url, isFileOnly }) =>
      !isFileOnly || (rule === 'page-unreadable' && last?.listed.has(url)),
  );
  if (gaps.length)
    fail(`${tell(gaps)} Or leave pages out with sitemap.exclude, or list them in sitemap.sources`);
  if (site.gaps.length)
    report(
      new Error(
        `ngx-seo-head: the sitemap treats these URLs as files, and leaves them out. ${tell(site.gaps)}`,
      ),
    );
  const fresh = [...unanswered].filter((url) => !last?.unanswered.has(url)).sort();
  if (fresh.length) {
    report(
      new Error(
        `ngx-seo-head: the sitemap lacks ${count(fresh.length, 'linked page')} for which \`render\` returns null, such as ${fresh.slice(0, SHOWN).join(', ')}. ${NULL_MEANS}.`,
      ),
    );
  }

  const { entries } = listing.finish(site);
  return {
    entries,
    found: { listed: new Set(entries.map(({ url }) => url)), unanswered },
    isLeftOut: (url) => !!listing.whyNot(site, url),
  };
}

function isNull(fetched: Fetched): boolean {
  return 'status' in fetched && !!fetched.isUnanswered;
}

function tell(gaps: Gap[]): string {
  return gaps
    .slice(0, SHOWN)
    .map(({ url, message }) => `${url}: ${message}`)
    .join(' ');
}
