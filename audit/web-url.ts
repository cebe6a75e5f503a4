import { hasHost, isAbsolute } from 'ngx-seo-head/internal';

/** Whether a URL has a scheme, and yet is no http(s) URL with a host, as `undefined:///about`. */
export function isOffWeb(url: string): boolean {
  if (!isAbsolute(url)) return false;
  try {
    // A parser forgives a missing host: it reads `https:///about` as `https://about/`.
    return !/^https?:\/\/[^/\\]/i.test(url) || !hasHost(new URL(url));
  } catch {
    return true;
  }
}
