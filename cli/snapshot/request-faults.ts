import { isFailure, LimitError } from 'ngx-seo-head/internal/site';
import { blockFlag, isBlocked } from './blocked';
import type { Request } from './requests';
import type { Site } from './serve-build';
import { VisitError } from './visit-error';

/** An answer that takes longer is worth a warning. */
const SLOW_SECONDS = 5;

/** The error for a request without which the page's head can't be trusted. */
export function failureOf(request: Request, site: Site): Error | undefined {
  const { url, kind, answer, error } = request;
  const isScript = kind === 'script' && site.scripts.has(url);
  if (!isScript && kind !== 'data') return undefined;
  const isInBuild = isScript && !!site.build.fileAt(site.scripts.inBuild(url));
  if (wasBlocked(request, site))
    return isInBuild ? new LimitError(`--block keeps its script ${url} from loading`) : undefined;

  if (answer && isFailure(answer.status)) return failed(request, `status ${answer.status}`);
  if (isScript) {
    // A backend may answer each unknown path with a page.
    if (!error && !(answer && (answer.status >= 400 || answer.mimeType === 'text/html')))
      return undefined;
    const cause = isInBuild
      ? ` (${error})`
      : `: it is not a file of the build. Build again, and check <base href> against --site-url. If your server adds it, pass --backend or ${blockFlag(url)}`;
    return new LimitError(`its script ${url} did not load${cause}`);
  }
  if (!error) return undefined;
  if (site.backend || !url.startsWith(new URL('/', site.build.root).href))
    return failed(request, error === 'CORS' ? 'no answer that CORS allows' : 'no answer');
  return new LimitError(
    `it asks for ${url}, which is not a file of the build. Pass --backend, or ${blockFlag(url)} if no head needs it`,
  );
}

/** What to say of a request that the page has survived. It reads on from the page's URL. */
export function warningOf(request: Request, site: Site): string | undefined {
  const { url, kind, answer } = request;
  if (!answer || kind === 'frame' || site.build.fileAt(site.scripts.inBuild(url))) return undefined;
  if (kind === 'data' && answer.status >= 400)
    return `asked for ${nameOf(request)}, which got status ${answer.status}`;
  return answer.seconds > SLOW_SECONDS
    ? `waited over ${SLOW_SECONDS} s for ${nameOf(request)}. ${cureFor(request)}`
    : undefined;
}

/** What to say of a stream that was still open when the page was read. It reads on from the page's URL. */
export function warningOfUnfinished(request: Request): string {
  return `was saved before ${nameOf(request)} had ended. If its head needs that data, send it as JSON or with a Content-Length. If not, pass ${blockFlag(request.url)}`;
}

/** A sentence on the scripts and frames that a stuck page may be waiting for, or nothing. */
export function missedBy(requests: Request[]): string {
  const missed = requests
    .filter(({ kind }) => kind === 'script' || kind === 'frame')
    .filter(({ error, answer }) => error || (answer && answer.status >= 400))
    .map(({ kind, url }) => `the ${kind} ${url}`);
  if (!missed.length) return '';
  const advice = missed.some((it) => it.startsWith('the frame'))
    ? '. A snapshot loads only frames that are files of the build, so skip that wait where navigator.userAgent has "ngx-seo-head"'
    : '';
  return `. It may need what did not load: ${[...new Set(missed)].slice(0, 3).join(', ')}${advice}`;
}

export function nameOf({ url, redirectedTo }: Request): string {
  return redirectedTo ? `${url} (redirected to ${redirectedTo})` : url;
}

export function cureFor({ url }: Request): string {
  return `If no head needs it, pass ${blockFlag(url)}`;
}

function failed(request: Request, result: string): VisitError {
  return new VisitError(`its request for ${nameOf(request)} got ${result}. ${cureFor(request)}`, {
    retryAfter: request.answer?.retryAfter,
  });
}

function wasBlocked({ url, redirectedTo = url }: Request, { blocked }: Site): boolean {
  return isBlocked(redirectedTo, blocked);
}
