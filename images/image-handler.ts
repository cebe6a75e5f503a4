import { isKnown, plainResponse, type HandlerContext } from 'ngx-seo-head/internal/site';
import { inspect } from 'node:util';
import { FRESH_SECONDS, hashOf, type Drawn } from './card-cache';
import { hasCardVersion, mayBeOwnFile, readCardUrl, type CardUrl } from './card-url';
import { Cards } from './cards';
import { findPage, harmlessQuery, NoResponse } from './find-page';
import type { ImageHandlerOptions } from './options';
import { checkPackages } from './packages';
import { RecentPages } from './recent-pages';
import { readSettings } from './settings';
import { Flights } from './turns';

const FOR_GOOD = 'public, max-age=31536000, immutable';
const BRIEFLY = `public, max-age=${FRESH_SECONDS}`;

/** A card, with the `v` that its page names it by. */
type Versioned = Drawn & { version: string | undefined };
type Outcome = Versioned | NoResponse | 'no page' | 'failed';

/**
 * Creates a request handler that serves the cards of `withSocialImages`, each drawn from its page's
 * head. The handler resolves to `null` for any other request.
 */
export function createImageHandler(
  options: ImageHandlerOptions,
): (request: Request, context?: HandlerContext) => Promise<Response | null> {
  const settings = readSettings(options);
  const cards = new Cards(options, settings);
  const recent = new RecentPages();
  const jobs = new Flights<Outcome>();

  const report = (what: string, cause: unknown): void => {
    const why: unknown = (cause as Error | undefined)?.message ?? cause;
    const text = typeof why === 'string' ? why : inspect(why);
    settings.report(new Error(`ngx-seo-head: ${what}: ${text}`, { cause }));
  };

  try {
    checkPackages();
  } catch (cause) {
    report('no card can be drawn', cause);
  }

  const make = async (key: string, visitor: URL, asked: CardUrl): Promise<Outcome> => {
    try {
      const found = await findPage(settings, visitor, asked);
      if (!found?.version) recent.forget(key);
      if (!found || (mayBeOwnFile(asked) && !found.version)) return 'no page';
      const drawn = await cards.imageOf(found.card, asked.format);
      if (found.version) recent.remember(key, found.version, drawn.key);
      return { ...drawn, version: found.version };
    } catch (cause) {
      if (cause instanceof NoResponse) return cause;
      report(`the card of ${asked.page} was not drawn`, cause);
      return 'failed';
    }
  };

  /** Tells a failed navigation from an unknown route: only a page gives out a URL with a card's `v`. */
  const withoutResponse = (
    key: string,
    asked: CardUrl,
    cause: NoResponse,
  ): 'no page' | 'failed' => {
    if (!hasCardVersion(asked)) return 'no page';
    report(`the card of ${asked.page} was not drawn`, cause);
    return mayBeOwnFile(asked) && !recent.get(key) ? 'no page' : 'failed';
  };

  return async (request, context) => {
    const url = new URL(request.url);
    const given = /^(GET|HEAD)$/.test(request.method) && readCardUrl(url, settings.root);
    if (!given) return null;
    const asked = { ...given, query: harmlessQuery(given) };
    const key = hashOf([url.origin, url.pathname, asked.query]);
    const isBusy = !jobs.has(key) && jobs.size >= settings.concurrency + settings.queue;

    const page = recent.get(key);
    if (page && page.version === asked.version && (isBusy || Date.now() < page.freshUntil)) {
      const drawn = cards.cached(page.cardKey);
      if (drawn) return imageResponse(request, asked, { ...drawn, version: page.version });
    }
    if (isBusy)
      return plainResponse(request, 503, 'Too many cards are waiting.\n', { 'retry-after': '5' });

    const job = jobs.join(key, () => make(key, url, asked));
    try {
      // Other requests may share the job, so it must outlive this one.
      context?.waitUntil?.(job);
    } catch (cause) {
      report('`waitUntil` failed', cause);
    }
    const result = await job;
    const outcome = result instanceof NoResponse ? withoutResponse(key, asked, result) : result;
    if (outcome === 'failed') return plainResponse(request, 500, 'The card could not be drawn.\n');
    if (outcome === 'no page')
      return mayBeOwnFile(asked) ? null : plainResponse(request, 404, 'No page has this card.\n');
    return imageResponse(request, asked, outcome);
  };
}

function imageResponse(request: Request, asked: CardUrl, card: Versioned): Response {
  const isFinal = !!asked.version && asked.version === card.version && card.isComplete;
  const headers = new Headers({ etag: card.tag, 'cache-control': isFinal ? FOR_GOOD : BRIEFLY });
  if (isKnown(request, card.tag)) return new Response(null, { status: 304, headers });
  headers.set('content-type', `image/${asked.format}`);
  headers.set('content-length', `${card.bytes.length}`);
  return new Response(request.method === 'HEAD' ? null : card.bytes, { headers });
}
