import { follow, type Shown } from 'ngx-seo-head/internal/site';
import { isSameAddress } from '../../read/addresses';
import type { ReadSite } from '../../read/options';
import type { Answer } from './made-up-urls';
import { sizeOf, type PageContent } from './measure';
import type { SharedContent } from './own-content';

type PageAnswer = Extract<Answer, { kind: 'page' }>;

/** What the answers to made-up URLs say about a site's other URLs. */
export interface Unknowns {
  /** The URLs that show the "not found" page. */
  notFound: Set<string>;
  /** Those that show what a made-up URL does, where that may be a real page. */
  doubtful: Set<string>;
  /** The answers that are one file, which the host sends for any URL. */
  fallbacks: PageAnswer[];
  /** The other answers: the app's own, for a URL that doesn't exist. */
  soft: Answer[];
}

/** The usual words of such a page. In any other language it is known by being short. */
const SAYS_NOT_FOUND =
  /\b404\b|not\s+(be\s+)?found|n[o'’]t\s+(exist|find)|nicht\s+gefunden|introuvable|no\s+encontrad|não\s+encontrad|non\s+trovat|niet\s+gevonden|не\s+найден|見つかりません|未找到|找不到/i;
const MAX_MESSAGE = 300;

export function judgeUnknowns(
  site: ReadSite,
  pages: PageContent[],
  shared: SharedContent,
  answers: Answer[],
): Unknowns {
  const unknowns: Unknowns = { notFound: new Set(), doubtful: new Set(), fallbacks: [], soft: [] };
  const homes = homePages(site, pages);
  for (const answer of answers) {
    if (answer.kind === 'page' && isFallback(answer, homes)) unknowns.fallbacks.push(answer);
    else unknowns.soft.push(answer);
  }
  for (const answer of unknowns.soft) {
    if (answer.kind !== 'page') continue;
    const near = pages.filter(({ url }) => url.startsWith(answer.prefix));
    const alike = new Set(near.filter(({ url, look }) => look && answer.page.isLike(url, look)));
    const others = near.filter((page) => !alike.has(page));
    const isSure = !homes.some((home) => alike.has(home)) && isMessage(answer, others, shared);
    for (const page of alike) {
      if (!homes.includes(page)) unknowns[isSure ? 'notFound' : 'doubtful'].add(page.url);
    }
  }
  for (const url of unknowns.notFound) unknowns.doubtful.delete(url);
  return unknowns;
}

/** The home page of the site and of each of its apps. Whatever they show, they exist. */
export function homePages(site: ReadSite, pages: PageContent[]): PageContent[] {
  const urls = [site.home, ...site.entrances].map((url) => {
    const target = follow(site, url);
    return target?.kind === 'page' && target.url;
  });
  return pages.filter(
    ({ url, base }) =>
      urls.includes(url) ||
      (!!base?.startsWith('/') && isSameAddress(url, new URL(url).origin + base)),
  );
}

function isFallback({ content, shown }: PageAnswer, homes: PageContent[]): boolean {
  const { isShell, isSnapshot, serverContext, documentHash } = content;
  if (isShell || isSnapshot) return true;
  if (serverContext === 'ssr' || saysNotFound(shown)) return false;
  return !!serverContext || homes.some((home) => home.documentHash === documentHash);
}

function saysNotFound({ title, text }: Shown): boolean {
  return SAYS_NOT_FOUND.test(`${title} ${text.slice(0, MAX_MESSAGE)}`);
}

/**
 * Whether a made-up URL shows "not found". A route may instead show a default page, or a spinner
 * as it does for real pages, and a link to those is not broken.
 */
function isMessage(answer: PageAnswer, others: PageContent[], shared: SharedContent): boolean {
  const { content, shown } = answer;
  const size = sizeOf(content.core) + sizeOf(content.names);
  // An article may well mention an error.
  if (saysNotFound(size > MAX_MESSAGE * 3 ? { ...shown, text: '' } : shown)) return true;
  if (content.isLoading || !size || size > MAX_MESSAGE) return false;
  const sizes = others.map((page) => shared.ownOf(page).size).sort((a, b) => a - b);
  return size * 2 < (sizes[sizes.length >> 1] ?? 0);
}
