import { isCanonical, metaNames, valueOfTag, type ResolvedTag } from 'ngx-seo-head/internal';
import type { DefaultTreeAdapterTypes } from 'parse5';
import { normalUrl, readPage } from '../../audit/page';
import { parsePage, type ParsedPage } from 'ngx-seo-head/internal/html';
import { decodeHtml } from './decode';
import type { Page } from './site';

/** A parsed file, before its place on the public site is known. */
export interface HtmlDocument extends ParsedPage {
  doubt: string | undefined;
  /** These three are as the page gives them, and may be relative. */
  base: string | undefined;
  canonical: string | undefined;
  redirect: string | undefined;
}

export function readDocument(bytes: Uint8Array, contentType?: string): HtmlDocument {
  const { text, doubt } = decodeHtml(bytes, contentType);
  const parsed = parsePage(text);
  const find = (matches: (tag: ResolvedTag) => boolean, attribute: string): string | undefined =>
    parsed.tags.find(matches)?.attrs[attribute]?.trim() || undefined;
  const refresh = find(({ attrs }) => /^refresh$/i.test(attrs['http-equiv']), 'content');
  return {
    ...parsed,
    doubt,
    base: find(({ type }) => type === 'base', 'href'),
    canonical: find(isCanonical, 'href'),
    redirect: /^[\d.]+\s*[;,]\s*(?:url\s*=\s*)?['"]?([^'"]+)/i.exec(refresh ?? '')?.[1],
  };
}

/** By origin, the URLs of paths that begin with a slash. Most links stand on many pages. */
const knownUrls = new Map<string, Map<string, string>>();

/** Resolves a URL as a link on the page at `location` would. */
export function resolverFor(
  { base = '' }: HtmlDocument,
  location: string,
): (url: string) => string {
  const against = URL.canParse(base, location) ? new URL(base, location).href : location;
  const origin = normalUrl('/', against);
  const known = knownUrls.get(origin) ?? new Map<string, string>();
  knownUrls.set(origin, known);
  return (url) => {
    const resolved = known.get(url) ?? normalUrl(url, against);
    if (url.startsWith('/')) known.set(url, resolved);
    return resolved;
  };
}

export function toPage(
  document: HtmlDocument,
  url: string,
  resolve: (url: string) => string,
): Page {
  const { tags, canonical, links, doubt, body } = document;
  const { alternates, isIndexable } = readPage(tags);
  const isImage = (tag: ResolvedTag): boolean =>
    metaNames(tag).some((name) => /^(og|twitter):image(:url|:src)?$/.test(name));
  const images = tags.filter(isImage).map(valueOfTag).filter(Boolean);
  return {
    url,
    tags,
    canonical: canonical && resolve(canonical),
    alternates: alternates.map(({ attrs, value }) => [attrs['hreflang'], resolve(value)]),
    links: [...new Set(links)].filter((link) => !link.startsWith('#')).map(resolve),
    images: [...new Set(images)].map(resolve),
    isIndexable,
    isShell: !!body && !links.length && isShell(body),
    doubt,
  };
}

/** Angular stamps the root that it has rendered. One with no stamp holds a placeholder at most. */
function isShell(body: DefaultTreeAdapterTypes.Element): boolean {
  let hasRoot = false;
  for (const stack = [{ element: body, isInRoot: false }]; stack.length;) {
    const { element, isInRoot } = stack.pop()!;
    if (/^(script|noscript|style)$/.test(element.tagName)) continue;
    if (/^(h[1-6]|main|article)$/.test(element.tagName)) return false;
    if (element.attrs.some(({ name }) => name === 'ng-version')) return false;
    const isRoot = element.tagName.includes('-');
    hasRoot ||= isRoot;
    for (const child of element.childNodes) {
      if ('tagName' in child) stack.push({ element: child, isInRoot: isInRoot || isRoot });
      else if ('value' in child && child.value.trim().length > (isInRoot || isRoot ? 40 : 0))
        return false;
    }
  }
  return hasRoot;
}
