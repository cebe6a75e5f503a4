import { isIP } from 'node:net';

const LOOPBACK = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

/** Whether a URL names this machine. A relative or invalid one, as a page may have, names none. */
export function isLoopback(url: string | URL): boolean {
  return LOOPBACK.test(URL.parse(url, 'http://relative.invalid')?.hostname ?? '');
}

export function isWebUrl(url: string): boolean {
  return /^https?:\/\//i.test(url) && URL.canParse(url);
}

/** What a site's addresses share, with or without `www` and by either scheme. */
export function siteName(url: string): string {
  return new URL(url).host.replace(/^www\./, '');
}

/**
 * Whether a redirect from a server to another origin leads where a crawler could follow. A site
 * must not be able to steer the command to this machine, or to an address in its network.
 */
export function mayLeaveFor(url: string, from: string): boolean {
  if (!isWebUrl(url)) return false;
  if (isLoopback(url)) return isLoopback(from);
  const { hostname } = new URL(url);
  return !isIP(hostname) && /\.\w/.test(hostname) && !/\.(internal|local)\.?$/.test(hostname);
}

/** The value that occurs most often, and of several such the first. */
export function commonest(values: string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}
