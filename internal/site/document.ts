import {
  isAlternate,
  isCanonical,
  keyOf,
  metaNames,
  normalUrl,
  hasNoindexRule,
  valueOfTag,
  type ResolvedTag,
} from 'ngx-seo-head/internal';
import { parsePage, type ParsedPage } from 'ngx-seo-head/internal/html';
import { headerTags, type HeaderValues } from './headers';
import {
  causeOf,
  LimitError,
  MAX_URL_LENGTH,
  withoutSlash,
  type Doubt,
  type CrawledPage,
} from './site';
import { NO_PAGE_MARK, readHomeNote, SNAPSHOT_MARK } from './snapshot-marks';

export type { HeaderValues };

const SNAPSHOT_REDIRECT = /<!--!snapshot--><noscript>(<meta [^<>]*>)/;

/** A parsed file, before its place on the public site is known. */
export interface HtmlDocument extends ParsedPage {
  doubt?: Doubt;
  /** Its size as it was sent, uncompressed. Only the command line measures it. */
  bytes?: number;
  /** The `snapshot` command wrote it: its head is a page's, and its body the empty app. */
  isSnapshot: boolean;
  /** That command wrote it only to start the app. */
  isNoPage: boolean;
  /** It is the home page at this path. At any other, a host has sent it for want of a file. */
  homePath: string | undefined;
  /** Those of its tags that are the home page's alone, and that only the running app writes. */
  withheld: ResolvedTag[];
  /** These three are as the page gives them, and may be relative. */
  base: string | undefined;
  canonical: string | undefined;
  refresh: string | undefined;
  /** Its refresh has no delay and loads a document, so one that names the page itself never ends. */
  isStub: boolean;
  /** Its refresh waits for a second or more. Browsers drop a fraction. */
  isRefreshDelayed: boolean;
}

export function readDocument(text: string, header?: HeaderValues): HtmlDocument {
  const parsed = parseWithinLimits(text);
  if (header) parsed.tags.push(...headerTags(header));
  const find = (matches: (tag: ResolvedTag) => boolean, attribute: string): string | undefined =>
    parsed.tags.find(matches)?.attrs[attribute]?.trim() || undefined;
  const isSnapshot = text.includes(SNAPSHOT_MARK);
  const home = isSnapshot ? readHomeNote(text) : undefined;
  const withheld = (home?.tags ?? []).map((tag) => ({
    ...tag,
    key: keyOf(tag),
    source: 'the page',
  }));
  parsed.tags.push(...withheld);
  const redirect = isSnapshot && SNAPSHOT_REDIRECT.exec(text)?.[1];
  const refresh = redirect
    ? parsePage(redirect).tags[0].attrs['content']
    : find(({ attrs }) => /^refresh$/i.test(attrs['http-equiv']), 'content');
  // A quote ends the URL only where one began it.
  const [, double, single, bare] =
    /^[\d.]+\s*[;,\s]\s*(?:url\s*=\s*)?(?:"([^"]*)|'([^']*)|(.*))/is.exec(refresh ?? '') ?? [];
  const base = find(({ type }) => type === 'base', 'href');
  // Each link would repeat it.
  if (base && base.length > MAX_URL_LENGTH)
    throw new LimitError('its <base href> is longer than 2,048 characters');
  return {
    ...parsed,
    isSnapshot,
    isNoPage: isSnapshot && text.includes(NO_PAGE_MARK),
    homePath: home?.path,
    withheld,
    base,
    canonical: find(isCanonical, 'href'),
    isStub: !isSnapshot && /^0+(\.\d*)?[;,\s][^#]*$/.test(refresh ?? ''),
    isRefreshDelayed: !home?.redirect && parseInt(refresh ?? '', 10) > 0,
    refresh: home?.redirect ?? ((double ?? single ?? bare)?.trim() || undefined),
  };
}

function parseWithinLimits(text: string): ParsedPage {
  try {
    return parsePage(text);
  } catch (cause) {
    throw new LimitError(causeOf(cause), { cause });
  }
}

/** Where a refresh leads, unless it only loads the page again after a while. */
export function redirectOf(
  { refresh, homePath, isStub }: HtmlDocument,
  resolve: (url: string) => string,
  isSelf: (url: string) => boolean,
): string | undefined {
  if (homePath && !isSelf(resolve(homePath))) return undefined;
  const target = refresh && resolve(refresh);
  return target && (isStub || !isSelf(target)) ? target : undefined;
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
  // A server runs for months.
  if (known.size > 20_000) known.clear();
  if (knownUrls.size > 10) knownUrls.clear();
  return (url) => {
    const resolved = known.get(url) ?? normalUrl(url, against);
    if (url.length < 200 && url.startsWith('/') && !url.includes('?')) known.set(url, resolved);
    return resolved;
  };
}

export function toPage(
  document: HtmlDocument,
  url: string,
  resolve: (url: string) => string,
): CrawledPage {
  const { links, doubt, body, bytes, base, cut, isSnapshot, isNoPage, homePath } = document;
  const isStandIn = isNoPage || (homePath !== undefined && !isAt(url, homePath));
  const tags = document.tags.filter((tag) => !isStandIn || !document.withheld.includes(tag));
  // A header knows of no `<base>`.
  const hrefOf = (tag: ResolvedTag): string =>
    tag.source === 'the Link header' ? normalUrl(valueOfTag(tag), url) : resolve(valueOfTag(tag));
  const canonicals = tags.filter((tag) => isCanonical(tag) && valueOfTag(tag)).map(hrefOf);
  const alternates = tags.filter((tag) => isAlternate(tag) && valueOfTag(tag));
  const noindex = whyNoindex(tags);
  const isImage = (tag: ResolvedTag): boolean =>
    metaNames(tag).some((name) => /^(og|twitter):image(:url|:src)?$/.test(name));
  const images = tags.filter(isImage).map(valueOfTag).filter(Boolean);
  return {
    url,
    tags,
    canonical: canonicals.find((canonical) => canonical !== url) ?? canonicals[0],
    alternates: alternates.map((tag) => [tag.attrs['hreflang'], hrefOf(tag)]),
    links: [...new Set(links)].filter((link) => !link.startsWith('#')).map(resolve),
    images: [...new Set(images)].map(resolve),
    base,
    lang: document.lang,
    noindex,
    isIndexable: !noindex,
    isSnapshot,
    isShell: isSnapshot ? isStandIn : !!body && !links.length && isShell(body),
    body,
    bytes,
    cut,
    doubt,
  };
}

function isAt(url: string, path: string): boolean {
  return withoutSlash(new URL(url).pathname.replace(/index\.html$/, '')) === withoutSlash(path);
}

/** Robots rules add up, wherever they stand. */
function whyNoindex(tags: ResolvedTag[]): string | undefined {
  for (const tag of tags) {
    if (!metaNames(tag).some((name) => name === 'robots' || name === 'googlebot')) continue;
    const where =
      tag.source === 'X-Robots-Tag'
        ? tag.source
        : `a robots meta in ${tag.source === 'the body' ? tag.source : 'the head'}`;
    const rules = valueOfTag(tag);
    if (hasNoindexRule(rules)) return `${where} has noindex`;
    const [, expiry] =
      /unavailable_after\s*:(.*?)(?=,\s*(?:no(?!v)|max-|index|follow|all)|$)/is.exec(rules) ?? [];
    if (Date.parse(expiry?.trim()) < Date.now()) return `${where} says unavailable_after:${expiry}`;
  }
  return undefined;
}

/** Angular stamps the root that it has rendered. One with no stamp holds a placeholder at most. */
function isShell(body: NonNullable<ParsedPage['body']>): boolean {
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
