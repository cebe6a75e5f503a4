import { fail, sortedQuery, summarize } from 'ngx-seo-head/internal';
import {
  isFailure,
  isHostRefused,
  redirectOf,
  renderPage,
  resolverFor,
  toPage,
  trustedOrigins,
  type Fetched,
  type HtmlDocument,
} from 'ngx-seo-head/internal/site';
import { namedCard, type CardUrl } from './card-url';
import { readCard, withShortTexts, type PageCard } from './read-card';
import type { Settings } from './settings';

const NUMBER = /^\d{1,6}$/;
const LANGUAGE = /^[a-z]{2,3}([-_][a-z\d]{2,4})?$/i;

/** Matrix parameters and named outlets, which are as free as a query, and steps out of a folder. */
const NO_PAGE_PATH = /;|\([^/()]*:|\/\/|\/(\.|%2e){1,2}(\/|$)/i;

/** `render` gave `null`. From Angular 20 on, that stands for a failed navigation as for an unknown route. */
export class NoResponse extends Error {
  constructor() {
    super(
      '`render` returned null for its page: a resolver or a guard failed, or the route is gone',
    );
  }
}

export interface FoundPage {
  card: PageCard;
  /** The `v` with which the page names this card. None, where it names another image. */
  version: string | undefined;
}

/** What a page may be told of a card's query: numbers and language codes, which spell no words. */
export function harmlessQuery({ query }: CardUrl): CardUrl['query'] {
  return query.every(([, value]) => NUMBER.test(value) || LANGUAGE.test(value)) ? query : [];
}

/** Renders the page that a card stands for. Gives nothing where there is none, and throws where it failed. */
export async function findPage(
  settings: Settings,
  visitor: URL,
  asked: CardUrl,
): Promise<FoundPage | undefined> {
  const path = asked.folder + asked.page.slice(1);
  if (NO_PAGE_PATH.test(path)) return undefined;
  const search = sortedQuery(asked.query);
  const document = await renderAnywhere(settings, visitor, path, search);
  if (!document) return undefined;

  const named = namedCard(summarize(document.tags).og, settings.root);
  const isNamed =
    named?.page === asked.page &&
    named.format === asked.format &&
    sortedQuery(named.query) === search;
  const languageOf = (code = ''): string => code.toLowerCase().split(/[-_]/)[0];
  const isItsOwn = ([, value]: string[]): boolean =>
    NUMBER.test(value) || languageOf(value) === languageOf(document.lang);
  // A query counts only where the page itself keeps it in its card's URL.
  if (search && !(isNamed && asked.query.every(isItsOwn)))
    return findPage(settings, visitor, { ...asked, query: [] });
  return {
    card: readCard(document, settings.root, asked.page),
    version: isNamed ? named.version : undefined,
  };
}

/** Renders a page for the first origin that the engine takes. */
async function renderAnywhere(
  settings: Settings,
  visitor: URL,
  path: string,
  search: string,
): Promise<HtmlDocument | undefined> {
  const origins = trustedOrigins(settings.root, visitor);
  let refusal: unknown;
  for (const origin of origins) {
    try {
      const url = origin + path + search;
      const fetched = await renderEitherSlash(settings, origin + path, search);
      if ('document' in fetched) {
        const { document } = fetched;
        const resolve = resolverFor(document, url);
        if (redirectOf(document, resolve, (other) => other === url)) return undefined;
        // An engine with no allowed hosts sends the empty app.
        if (!toPage(document, url, resolve).isShell) return document;
      } else if ('to' in fetched || fetched.status !== 400) return undefined;
    } catch (error) {
      if (!isHostRefused(error)) throw error;
      refusal = error;
    }
    origins.add(visitor.origin);
  }
  if (refusal) throw refusal;
  return undefined;
}

/** A card's path doesn't tell whether its page's ends with a slash. */
async function renderEitherSlash(
  settings: Settings,
  address: string,
  search: string,
): Promise<Fetched> {
  const fetched = await renderOrThrow(settings, address + search);
  const other = address.endsWith('/') ? address.slice(0, -1) : `${address}/`;
  const isToOther = 'to' in fetched && new URL(fetched.to).pathname === new URL(other).pathname;
  return isToOther ? renderOrThrow(settings, other + search) : fetched;
}

async function renderOrThrow(settings: Settings, url: string): Promise<Fetched> {
  const render: Settings['render'] = async (request) => {
    const response = await settings.render!(request);
    return response?.status === 200
      ? new Response(withShortTexts(await response.text()), { headers: response.headers })
      : response;
  };
  const fetched = await renderPage({ ...settings, render }, url, settings.limit);
  if ('status' in fetched) {
    if (fetched.isUnanswered) throw new NoResponse();
    if (isFailure(fetched.status)) fail(`its page responded with status ${fetched.status}`);
  }
  return fetched;
}
