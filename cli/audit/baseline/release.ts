import type { Version } from '../content/content-lost';
import type { PageSummary } from '../page-summary';

/** Why the baseline did not show what is at one of its URLs. */
export interface Blind {
  /** `refused` is a challenge or a status such as 403, and `failed` a 5xx or no answer. */
  cause: 'refused' | 'shell' | 'failed' | 'unreached';
  /** Such as "status 403". */
  detail?: string;
}

/** A page that a search engine could list before this release, or that may have been one. */
export interface OldPage {
  /** From the public origin on, with its query. */
  path: string;
  /** Nothing, if the baseline is a list of URLs or did not show the page. */
  seen?: { summary: PageSummary; content: Version } | undefined;
  blind?: Blind | undefined;
  isHome: boolean;
  /** A sitemap or a list names it, so it was meant to be found. */
  isListed: boolean;
  /** The path of the page that it only repeats, as a sorted list does, if it had no canonical to say so. */
  copyOf?: string | undefined;
}

/** What is kept of the baseline while the site is read. */
export interface OldRelease {
  kind: 'folder' | 'server' | 'list';
  /** Each path once, in their order. */
  pages: OldPage[];
  /** Its public root. A list's or a folder's may be a stand-in, and then there is no `origin`. */
  root: string;
  origin: string | undefined;
  /** It has a sitemap, so a page that was not seen hides no other. */
  hasSitemap: boolean;
  /** A sentence for each reason why it may have more pages than these. With any, the audit does not pass. */
  shortfalls: string[];
  /** More to tell the user, each a whole line of `notChecked`. */
  notes: string[];
}
