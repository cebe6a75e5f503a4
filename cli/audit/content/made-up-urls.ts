import {
  count,
  follow,
  MadeUpPage,
  NO_SUCH_PAGE,
  pathUnder,
  type Shown,
} from 'ngx-seo-head/internal/site';
import type { ReadSite, SiteServer } from '../../read/options';
import { isLoginPage } from '../unseen-urls';
import { measurePage, type PageContent } from './measure';
import type { Section } from './sections';

/** A made-up URL that did not end with "not found" as its status. */
export type Answer = Section &
  (
    | { kind: 'page'; content: PageContent; shown: Shown; page: MadeUpPage }
    /** It led to a real page. */
    | { kind: 'redirect'; to: string; isIndexable: boolean; status: number | undefined }
  );

export interface MadeUpUrls {
  answers: Answer[];
  /** A made-up URL gets 401 or 403, as from a private bucket. */
  refusesUnknown: boolean;
  /** What was not learnt, each in words that follow "Not checked:". */
  notChecked: string[];
}

type Outcome = Answer | { kind: 'fine'; status?: number } | { kind: 'failed'; cause: string };

/** A made-up URL may gain a slash and a language before it is answered. */
const MAX_HOPS = 3;
const MAX_FAILURES = 2;

/** Asks a server for one made-up URL in each section, for as long as `maxRequests` last. */
export async function askMadeUpUrls(
  site: ReadSite,
  sections: Section[],
  maxRequests: number,
): Promise<MadeUpUrls> {
  const { server } = site;
  if (!server) return { answers: [], refusesUnknown: false, notChecked: [] };
  let requests = 0;
  const ask: SiteServer['ask'] = (url) => {
    requests++;
    return server.ask(url);
  };
  const answers: Answer[] = [];
  const failures: string[] = [];
  let refusesUnknown = false;
  const left = sections.filter(({ madeUpUrl }) => mayAsk(site, madeUpUrl));
  while (left.length && requests + MAX_HOPS <= maxRequests && failures.length < MAX_FAILURES) {
    const section = left.shift()!;
    const outcome = await outcomeOf(site, section, ask);
    if (outcome.kind === 'failed') failures.push(`${section.madeUpUrl} (${outcome.cause})`);
    else if (outcome.kind !== 'fine') answers.push(outcome);
    else refusesUnknown ||= outcome.status === 401 || outcome.status === 403;
  }
  const notChecked = [
    failures.length &&
      `what an unknown URL shows, as there was no usable answer for ${failures[0]}. It should have status 404.`,
    left.length &&
      `what an unknown URL shows in ${count(left.length, 'more section')}, such as ${left[0].prefix}. Open a made-up URL there, and look for status 404.`,
  ];
  return { answers, refusesUnknown, notChecked: notChecked.flatMap((text) => text || []) };
}

function mayAsk(site: ReadSite, url: string): boolean {
  return !site.robots?.blocks(url) && !site.isExcluded(url);
}

async function outcomeOf(
  site: ReadSite,
  section: Section,
  ask: SiteServer['ask'],
): Promise<Outcome> {
  let url = section.madeUpUrl;
  /** That of the first redirect. */
  let status: number | undefined;
  for (let hops = 0; hops < MAX_HOPS; hops++) {
    const reply = await ask(url);
    if (reply.kind === 'failed') return reply;
    if (reply.kind === 'status') {
      const isRefused = reply.status >= 400 && reply.status < 500 && reply.status !== 429;
      return isRefused
        ? { kind: 'fine', status: reply.status }
        : { kind: 'failed', cause: `status ${reply.status}` };
    }
    if (reply.kind === 'page') {
      if (!url.split('?', 1)[0].includes(NO_SUCH_PAGE))
        return {
          ...section,
          kind: 'redirect',
          status,
          to: url,
          isIndexable: reply.page.isIndexable,
        };
      const { content, shown } = measurePage(reply.page);
      return { ...section, kind: 'page', content, shown, page: new MadeUpPage(url, shown) };
    }
    url = reply.to;
    status ??= reply.status;
    // What stands behind a login or on another site is not this site's answer to a crawler.
    if (isLoginPage(url) || pathUnder(site.root, url) === undefined || !mayAsk(site, url))
      return { kind: 'fine' };
    const known = follow(site, url);
    if (known?.kind === 'missing') return { kind: 'fine' };
    if (known?.kind === 'page')
      return {
        ...section,
        kind: 'redirect',
        status,
        to: known.url,
        isIndexable: known.isIndexable,
      };
  }
  return { kind: 'failed', cause: 'it redirects again and again' };
}
