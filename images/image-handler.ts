import { isKnown, plainResponse } from 'ngx-seo-head/internal/site';
import type { Drawn } from './card-cache';
import { readCardUrl, type CardUrl } from './card-url';
import { Cards } from './cards';
import { findPage, harmlessQuery } from './find-page';
import type { ImageHandlerOptions } from './options';
import { readSettings } from './settings';
import { Flights } from './turns';

const FOR_GOOD = 'public, max-age=31536000, immutable';
const BRIEFLY = 'public, max-age=60';

type Outcome = (Drawn & { version: string | undefined }) | 'no page' | 'failed';

/**
 * Serves the cards that `withSocialImages` names, each drawn from its page's head. The function that
 * it gives answers `null` for any other request.
 */
export function createImageHandler(
  options: ImageHandlerOptions,
): (request: Request) => Promise<Response | null> {
  const settings = readSettings(options);
  const cards = new Cards(options, settings);
  const jobs = new Flights<Outcome>();

  const make = async (visitor: URL, asked: CardUrl): Promise<Outcome> => {
    try {
      const found = await findPage(settings, visitor, asked);
      // Only a page that names the card tells a language's folder from any other.
      if (!found || (asked.isElsewhere && !found.version)) return 'no page';
      return { ...(await cards.imageOf(found.card)), version: found.version };
    } catch (cause) {
      const why = (cause as Error)?.message ?? cause;
      settings.report(
        new Error(`ngx-seo-head: the card of ${asked.page} was not drawn: ${why}`, { cause }),
      );
      return 'failed';
    }
  };

  return async (request) => {
    const url = new URL(request.url);
    const given = /^(GET|HEAD)$/.test(request.method) && readCardUrl(url, settings.root);
    if (!given) return null;
    const asked = { ...given, query: harmlessQuery(given) };
    const key = JSON.stringify([url.origin, url.pathname, asked.query]);
    if (!jobs.has(key) && jobs.size >= settings.concurrency + settings.queue)
      return plainResponse(request, 503, 'Too many cards are waiting.\n', { 'retry-after': '5' });

    const outcome = await jobs.join(key, () => make(url, asked));
    if (outcome === 'failed') return plainResponse(request, 500, 'The card could not be drawn.\n');
    if (outcome === 'no page')
      return asked.isElsewhere ? null : plainResponse(request, 404, 'No page has this card.\n');
    const isCurrent = !!asked.version && asked.version === outcome.version && !cards.isFaulty;
    return imageResponse(request, outcome, isCurrent ? FOR_GOOD : BRIEFLY);
  };
}

function imageResponse(request: Request, { png, tag }: Drawn, cacheControl: string): Response {
  const headers = new Headers({ etag: tag, 'cache-control': cacheControl });
  if (isKnown(request, tag)) return new Response(null, { status: 304, headers });
  headers.set('content-type', 'image/png');
  headers.set('content-length', `${png.length}`);
  return new Response(request.method === 'HEAD' ? null : png, { headers });
}
