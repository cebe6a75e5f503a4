// When two URLs are the same page, for a baseline and for a snapshot.
import { decodeSegment } from 'ngx-seo-head/internal';
import { barePath, withoutSlash } from 'ngx-seo-head/internal/site';

/** A URL's path and query, by which the pages of two releases are matched. */
export function publicPath(url: string): string {
  return url.replace(/^https?:\/\/[^/?]*\/?/, '/');
}

export function originOf(url: string): string {
  return new URL(url).origin;
}

export function withoutQuery(url: string): string {
  return url.split('?', 1)[0];
}

/** One spelling for the paths that differ only by a closing slash, `index.html` or escapes. */
function plainPath(path: string): string {
  return withoutSlash(path.replace(/\/index\.html$/, ''))
    .split('/')
    .map((segment) => decodeSegment(segment).normalize().replace(/[%/?]/g, encodeURIComponent))
    .join('/');
}

/** What the spellings of one page's path and query share, on any origin. */
export function addressKey(url: string): string {
  const [, path, query] = /^([^?]*)(.*)/s.exec(publicPath(url))!;
  const parameters = new URLSearchParams(query);
  parameters.sort();
  return `${plainPath(path)}?${parameters}`;
}

/** What two URLs share if a static host gives them the same file, as it ignores parameters. */
export function fileKey(url: string): string {
  return plainPath(barePath(url.split('#', 1)[0]));
}

/** Whether two URLs are spellings of one address. */
export function isSameAddress(a: string, b: string): boolean {
  if (a === b) return true;
  return (
    URL.canParse(a) &&
    URL.canParse(b) &&
    originOf(a) === originOf(b) &&
    addressKey(a) === addressKey(b)
  );
}
