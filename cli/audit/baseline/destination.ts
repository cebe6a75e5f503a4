import {
  follow,
  MAX_REDIRECTS,
  needsLogin,
  pathUnder,
  type Resource,
} from 'ngx-seo-head/internal/site';
import { isLoopback } from '../../read/hostnames';
import type { ReadSite } from '../../read/options';
import type { PageSummary } from '../page-summary';
import { isSameAddress, originOf, withoutQuery } from '../../read/addresses';

export type Redirect = Extract<Resource, { kind: 'redirect' }> & { from: string };

/** Why it is not known what a URL gives. */
export type UnknownCause = 'server' | 'outside' | 'unread' | 'excluded';

/** What a URL gives at the end of its redirects. A `fault` follows the URL in a sentence. */
export type Ending =
  | { kind: 'page'; page: PageSummary }
  /** `original` is the other page that its canonical names. */
  | { kind: 'hidden'; fault: string; page?: PageSummary; original?: string }
  /** `isClosed`: it asks for a login or is the empty app, as a private page may well do. */
  | { kind: 'lost'; fault: string; isClosed?: boolean; isFile?: boolean }
  /** The site answers 410. */
  | { kind: 'retired' }
  /** It has moved to another site, or to a file. */
  | { kind: 'left'; fault: string; isFile?: boolean }
  | { kind: 'unknown'; doubt: UnknownCause };

/** What has become of a page of the baseline. */
export type Destination = Ending & { redirects: Redirect[] };

const LOOP: Ending = { kind: 'lost', fault: 'redirects without end' };

/** Looks the URLs of a baseline up in the site that was read. */
export class Destinations {
  /** robots.txt blocks the whole site, as on a staging server, and it was read with `--ignore-robots`. */
  readonly ignoresNoindex: boolean;
  readonly ignoresRobotsTxt: boolean;
  readonly #site: ReadSite;
  readonly #pages: ReadonlyMap<string, PageSummary>;

  constructor(
    site: ReadSite,
    pages: ReadonlyMap<string, PageSummary>,
    { ignoresRobots }: { ignoresRobots: boolean },
  ) {
    this.#site = site;
    this.#pages = pages;
    this.ignoresRobotsTxt = ignoresRobots && !!site.robots?.blocks(site.home);
    this.ignoresNoindex =
      this.ignoresRobotsTxt && [...pages.values()].every((page) => !page.isIndexable);
  }

  /** The pages that a search engine can list. */
  listablePages(): PageSummary[] {
    return [...this.#pages.values()].filter((page) => {
      const { kind, redirects } = this.of(page.url);
      return kind === 'page' && !redirects.length;
    });
  }

  of(start: string): Destination {
    const redirects: Redirect[] = [];
    let url = start;
    let resource = this.#site.find(url);
    while (resource?.kind === 'redirect') {
      if (redirects.push({ ...resource, from: url }) > MAX_REDIRECTS)
        return { ...LOOP, redirects: [] };
      url = resource.to;
      resource = this.#site.find(url);
    }
    const outcome = this.#outcomeAt(url, resource, redirects.length > 0);
    if (outcome === LOOP) return { ...LOOP, redirects: [] };
    if (outcome.kind === 'lost' || outcome.kind === 'retired') return { ...outcome, redirects };

    // A crawler stops at the first URL that it may not ask for.
    for (const [hops, address] of [start, ...redirects.map(({ to }) => to)].entries()) {
      const rule = this.#blockingRule(address);
      if (!rule) continue;
      const fault = `is blocked by "${rule}" in robots.txt`;
      const page = 'page' in outcome && hops === redirects.length && { page: outcome.page };
      return { kind: 'hidden', fault, redirects: redirects.slice(0, hops), ...page };
    }
    return { ...outcome, redirects };
  }

  #blockingRule(url: string): string | undefined {
    const site = this.#site;
    const applies =
      !this.ignoresRobotsTxt && pathUnder(site.root, url) !== undefined && !site.isExcluded(url);
    return applies ? site.robots?.blockingRule(url) : undefined;
  }

  #outcomeAt(url: string, resource: Resource | undefined, hasMoved: boolean): Ending {
    const site = this.#site;
    const unknown = (doubt: UnknownCause): Ending => ({ kind: 'unknown', doubt });
    if (pathUnder(site.root, url) === undefined) {
      if (!hasMoved) return unknown('outside');
      const isLocal = isLoopback(url) && originOf(url) !== originOf(site.root);
      return isLocal
        ? { kind: 'lost', fault: "only the server's own machine can reach" }
        : { kind: 'left', fault: 'is outside this site' };
    }
    if (site.isExcluded(url)) return unknown('excluded');
    switch (resource?.kind) {
      case 'page': {
        const page = this.#pages.get(resource.url);
        if (!page) return unknown('excluded');
        // A folder gives one file for every query, where its server may not.
        if (site.hasServer && url.includes('?')) return unknown('server');
        if (resource.isShell)
          return { kind: 'lost', fault: 'is the empty app, with nothing rendered', isClosed: true };
        return this.#outcomeOfPage(url, page, hasMoved);
      }
      case 'missing':
        return resource.status === 410
          ? { kind: 'retired' }
          : { kind: 'lost', fault: resource.reason, isClosed: needsLogin(resource) };
      case 'file':
        return { kind: hasMoved ? 'left' : 'lost', fault: 'is not an HTML page', isFile: true };
      case 'unreadable': {
        const { failure } = resource;
        if (failure?.kind === 'redirects') return LOOP;
        // A timeout or a 429 may be the audit's doing.
        return failure && failure.status >= 500
          ? { kind: 'lost', fault: `responds with status ${failure.status}` }
          : unknown('unread');
      }
      default:
        return unknown(site.hasServer ? 'server' : 'unread');
    }
  }

  #outcomeOfPage(url: string, page: PageSummary, hasMoved: boolean): Ending {
    if (!page.isIndexable && !this.ignoresNoindex)
      return { kind: 'hidden', fault: `is not indexable: ${page.noindex}`, page };

    const { canonical } = page;
    if (!canonical) return { kind: 'page', page };
    const target = follow(this.#site, canonical);
    const named =
      target?.kind === 'page' && !target.isShell ? this.#pages.get(target.url) : undefined;
    // A redirect may add parameters of its own, or pass on those that the new page has no use for.
    const isOwn =
      isSameAddress(canonical, url) ||
      (hasMoved && isSameAddress(canonical, withoutQuery(url))) ||
      (named === page && page.url.includes('?') === url.includes('?'));
    if (!isOwn)
      return {
        kind: 'hidden',
        fault: `names ${canonical} as its canonical`,
        page,
        original: canonical,
      };
    return { kind: 'page', page: named?.isIndexable ? named : page };
  }
}
