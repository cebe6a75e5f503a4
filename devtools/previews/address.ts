export function parseUrl(url: string | undefined, base?: string | URL): URL | undefined {
  try {
    return url === undefined ? undefined : new URL(url, base);
  } catch {
    return undefined;
  }
}

/** A URL's host as people write it, with no `www`. A relative URL has none. */
export function hostOf(url: string | undefined): string | undefined {
  return parseUrl(url)?.host.replace(/^www\./, '') || undefined;
}

/** The host under a link preview. Sites that read Open Graph take `og:url` for the page's address. */
export function cardHost(
  ogUrl: string | undefined,
  pageUrl: string | undefined,
): string | undefined {
  return hostOf(ogUrl) ?? hostOf(pageUrl);
}

/** A URL as a search result shows it: `https://shop.example › lamps › heron`. */
export function trailOf(url: string | undefined): string | undefined {
  const parsed = parseUrl(url);
  if (!parsed?.host) return url;
  const segments = parsed.pathname.split('/').filter(Boolean).map(decode);
  return [parsed.origin, ...segments].join(' › ');
}

/** Where the running app serves a file that will be on its public origin once it is deployed. */
export function localUrl(url: string, publicRoot: string, localRoot: URL): string {
  const root = new URL(publicRoot);
  const file = parseUrl(url);
  if (file?.origin !== root.origin) return url;
  const path = file.pathname.startsWith(root.pathname)
    ? localRoot.pathname.replace(/\/?$/, '/') + file.pathname.slice(root.pathname.length)
    : file.pathname;
  return localRoot.origin + path + file.search;
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
