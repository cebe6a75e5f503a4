import { normalUrl } from 'ngx-seo-head/internal';
import { MAX_REDIRECTS, retried } from 'ngx-seo-head/internal/site';
import { endlessCause, type Asking } from './load';
import { isBusy } from './pacer';
import { request, requestPatiently, type Answer } from './request';
import { MAX_SITEMAP_BYTES, RefusedError } from './sitemaps';

/** Gives the URL to ask for in place of one that a file redirects to, or nothing if there is none. */
export type Locate = (url: string) => Promise<string | undefined>;

/** A file redirects to a place that the command does not ask. */
export class NotFollowedError extends Error {}

/** Reads a file of any type, through redirects. Gives `null` where the server says it has none. */
export async function loadFile(
  start: string,
  locate: Locate,
  ask: (url: string) => Promise<Answer>,
): Promise<Uint8Array | null> {
  const asked: string[] = [];
  for (let url = start; asked.push(url) <= MAX_REDIRECTS + 1;) {
    const { status, header, body } = await retried(async () => {
      const answer = await ask(url);
      return { ...answer, isFinal: isBusy(answer.status) };
    });
    if (body) return body;
    if (status === 401 || status === 403 || status === 429) throw new RefusedError(status);
    if (status >= 400 && status < 500) return null;
    const [location] = status < 400 ? header('location') : [];
    if (!location) throw new Error(`status ${status}`);
    const to = normalUrl(location, url);
    const next = await locate(to);
    if (!next) throw new NotFollowedError(`it redirects to another origin, ${location}`);
    if (next === url && to !== url)
      throw new NotFollowedError(`it redirects to ${location}, for which this server stands in`);
    url = next;
  }
  throw new Error(endlessCause(asked));
}

/** Reads a sitemap. With `isPatient`, one that the server must first build is waited for. */
export function loadSitemap(
  start: string,
  locate: Locate,
  { pacer, deadline, headers, timeout }: Asking,
  { isPatient }: { isPatient: boolean },
): Promise<Uint8Array | null> {
  const options = { headers, maxBytes: MAX_SITEMAP_BYTES };
  const load = (url: string): Promise<Answer> =>
    isPatient ? requestPatiently(url, options, deadline) : request(url, { ...options, timeout });
  return loadFile(start, locate, (url) =>
    pacer.send(() => load(url), deadline, { isCostly: true }),
  );
}
