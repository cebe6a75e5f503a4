import {
  count,
  isHostPath,
  isVariant,
  looksLikeFile,
  MAX_REDIRECTS,
  MAX_URL_LENGTH,
  needsLogin,
  pathUnder,
  type Resource,
} from 'ngx-seo-head/internal/site';
import { hostOf } from '../../devtools/previews/address';
import type { ReadSite } from '../read/options';

/** The URLs that a site names, by the noun for each. */
export type NamedUrls = Record<
  'link' | 'image' | 'canonical' | 'hreflang link' | 'sitemap URL',
  Iterable<string>
>;

/** Why a URL was not seen: the words that follow the amounts, and the cure. */
const REASONS = {
  blocked: ['that robots.txt disallows', 'Add --ignore-robots to read them.'],
  excluded: ['that --exclude leaves out', 'Audit without --exclude to read them.'],
  login: ['behind a login', 'Give a server a password with --header to read them.'],
  unreadable: ['that could not be read', 'See page-unreadable.'],
  foreign: ['on other sites', 'No request goes to another origin, so check those sites too.'],
  unplaced: ['with a full address', "Give --site-url, as nothing told the site's own address."],
  outside: ['outside the root of the site', 'Audit that address too, or correct --site-url.'],
  host: ['that the host answers itself', 'Open them on the deployed site.'],
  proxied: [
    "that the host's rules take, with a result that the folder doesn't show",
    'Audit the deployed URL.',
  ],
  long: ['of over 2,048 characters', 'Shorten them.'],
  variant: [
    'with parameters that gave nothing new on other URLs',
    'List those that are pages in the sitemap.',
  ],
  unreached: ['that the crawl did not reach', 'Raise --max-pages or --max-time.'],
};

type Reason = keyof typeof REASONS;

const LOGIN = /\/(log-?in|sign[-_]?in|sso|oauth2?|authorize)([/?.]|$)/i;

export function isLoginPage(url: string): boolean {
  return LOGIN.test(url.replace(/^\w+:\/\/[^/]*/, ''));
}

/** Where a URL's redirects end, and after how many. After too many, what it gives is still a redirect. */
export function endOf(
  site: ReadSite,
  start: string,
): [url: string, found: Resource | undefined, hops: number] {
  let [url, found, hops] = [start, site.find(start), 0];
  for (; found?.kind === 'redirect' && hops < MAX_REDIRECTS; hops++)
    [url, found] = [found.to, site.find(found.to)];
  return [url, found, hops];
}

/** One sentence for each reason why URLs that the site names, or that were met, were not seen. */
export function describeUnseen(site: ReadSite, named: NamedUrls): string[] {
  const unseen = new Map<Reason, { amounts: Map<string, number>; example: string }>();
  const told = new Set<string>();
  const note = (noun: string, url: string): void => {
    const reason = whyUnseen(site, noun, url);
    if (!reason) return;
    told.add(url.replace(/\/$/, ''));
    const known = unseen.get(reason) ?? { amounts: new Map<string, number>(), example: url };
    known.amounts.set(noun, (known.amounts.get(noun) ?? 0) + 1);
    // A crawl's order varies. The report should not.
    if (url < known.example) known.example = url;
    unseen.set(reason, known);
  };
  for (const [noun, urls] of Object.entries(named))
    for (const url of new Set(urls)) note(noun, url);
  for (const [url, { kind }] of site.met()) {
    if (kind !== 'page' && kind !== 'redirect' && !told.has(url.replace(/\/$/, '')))
      note('page', url);
  }

  return Object.entries(REASONS).flatMap(([reason, [words, cure]]) => {
    const { amounts, example = '' } = unseen.get(reason as Reason) ?? {};
    if (!amounts) return [];
    const list = new Intl.ListFormat('en-GB').format(
      [...amounts].map(([noun, n]) => count(n, noun)),
    );
    const bare = example.replace(/(?<=:\/\/)[^/]*@/, '');
    return `${list} ${words}, such as ${bare.length > 120 ? `${bare.slice(0, 119)}…` : bare}. ${cure}`;
  });
}

/** How many of the pages that the site links to or lists were cut off by a limit. */
export function countUnreached(site: ReadSite, named: NamedUrls): number {
  if (!site.gaps.some(({ rule, isFileOnly }) => rule === 'crawl-incomplete' && !isFileOnly))
    return 0;
  const urls = new Set([...named.link, ...named['hreflang link'], ...named['sitemap URL']]);
  return [...urls].filter(
    (url) => !looksLikeFile(url) && whyUnseen(site, 'link', url) === 'unreached',
  ).length;
}

function whyUnseen(site: ReadSite, noun: string, start: string): Reason | undefined {
  const [url, found] = endOf(site, start);
  if (noun === 'link' && isLoginPage(url) && !isLoginPage(start)) return 'login';
  if (found?.kind === 'missing')
    return /^(link|page)$/.test(noun) && needsLogin(found) ? 'login' : undefined;
  if (found?.kind === 'blocked' || found?.kind === 'excluded' || found?.kind === 'unreadable')
    return found.kind;
  if (found || !/^https?:/.test(url) || !URL.canParse(url)) return undefined;

  if (pathUnder(site.root, url) === undefined) {
    if (hostOf(url) === hostOf(site.root)) return isHostPath(url) ? 'host' : 'outside';
    // A link to another site is no part of this one.
    if (noun === 'link' && url === start) return undefined;
    return site.isRootLocal ? 'unplaced' : 'foreign';
  }
  if (isHostPath(url)) return 'host';
  // What a build's server may answer is counted apart.
  if (site.folder) return site.hasServer ? undefined : 'proxied';
  if (url.length > MAX_URL_LENGTH) return 'long';
  const hasStopped = site.gaps.some(({ rule }) => rule === 'crawl-incomplete');
  return isVariant(url) && !hasStopped ? 'variant' : 'unreached';
}
