import {
  addTag,
  append,
  childElements,
  foundElements,
  isAboutPage,
  isJsonLd,
  isKeyed,
  keyOf,
  rankOf,
  readLayer,
  Tier,
  type Layer,
  type Origin,
  type Tag,
  type Values,
} from 'ngx-seo-head/internal';
import type { HeadCopy } from '../../queue/events';
import type { ServerTags } from '../state/server-hold';
import {
  findComment,
  fromPlain,
  MARK_LENGTH,
  markOf,
  NAME_LENGTH,
  PREFIX,
  usualKey,
  Writer,
  type Handover,
  type HtmlAttributes,
} from './marks';

/** The head that a server wrote into this document, maybe for another page than it was served for. */
export interface ServerHead extends ServerTags {
  /** The mark of that page, or nothing where that is not known. */
  page: string;
  /** The elements that the library wrote. */
  ours: { key: string; element: Element; tag: Tag }[];
  /** The elements that other code added. */
  others: Element[];
  /** What other code wrote for the whole site. */
  siteEdits: Layer;
  /** The tags and the attributes of `index.html` that were written over. */
  replaced: Tag[];
  html: HtmlAttributes;
}

interface Claim {
  writer: string;
  key: string | undefined;
  mark: string;
}

/**
 * @param isExpected The app starts the library for every page, so its server did.
 * @param copy The head as it was found, if other code may have changed it since.
 */
export function readHandover(
  head: Element,
  isExpected: boolean,
  copy?: HeadCopy,
): ServerHead | undefined {
  const text = findComment(head)?.data.slice(PREFIX.length);
  try {
    if (!text && !(isExpected && isRendered(head.ownerDocument.body))) return undefined;
    const elements = foundElements(head, copy).map(([element, tag]): Match => ({
      element,
      tag,
      mark: markOf(tag),
    }));
    return toServerHead(head, elements, text ? JSON.parse(text) : guessHandover(elements));
  } catch (cause) {
    console.error(
      'ngx-seo-head: the comment that the server left in the head has been changed.',
      cause,
    );
    return undefined;
  }
}

/** Whether a server has rendered an app in an element. A selector is slow in a server's DOM. */
function isRendered(element: Element): boolean {
  return element.hasAttribute('ng-server-context') || childElements(element).some(isRendered);
}

/** Where a proxy has stripped the comment: all that describes a page ends with the first one. */
function guessHandover(elements: Match[]): Handover {
  const ofPage = elements.filter(({ tag }) => isJsonLd(tag) || isAboutPage(keyOf(tag)));
  return ['', { [Tier.Defaults]: ofPage.map(({ mark }) => mark).join('') }, []];
}

function toServerHead(
  head: Element,
  elements: Match[],
  [page, marks, replaced, lang, dir, status, slugs, keepQuery]: Handover,
): ServerHead {
  const html: HtmlAttributes = { lang: lang ?? undefined, dir: dir ?? undefined };
  const server: ServerHead = {
    page,
    written: new Map(),
    order: [],
    ranks: new Set(Object.keys(marks)),
    ours: [],
    others: [],
    siteEdits: new Map(),
    pageEdits: new Map(),
    replaced: [],
    html,
  };
  const shown = (name: keyof HtmlAttributes): string | undefined =>
    (html[name] !== undefined && head.ownerDocument.documentElement.getAttribute(name)) ||
    undefined;
  const values: Record<string, Values> = {
    locale: { locale: shown('lang') },
    dir: { dir: shown('dir') },
    status: { status },
    slugs: { slugs },
    keepQuery: { keepQuery },
  };
  const claims: Claim[] = [];
  for (const [name, all] of Object.entries(marks)) {
    const [, writer, key] = /^(\S+)(?: (.*))?$/s.exec(name)!;
    for (let at = 0; at < all.length; at += MARK_LENGTH) {
      claims.push({ writer, key, mark: all.slice(at, at + MARK_LENGTH) });
    }
    if (key && !all)
      server.written.set(key, { tags: [], origin: originOf(writer), ...values[key] });
  }

  match(elements, claims);
  for (const { element, tag, claim, isChanged } of elements) {
    if (!claim) continue;
    const { writer, key = usualKey(tag, writer) } = claim;
    const add = (layer: Layer, origin: Origin): void => addTag(layer, key, tag, origin);
    const isEdit = isKeyed(tag.type) && (isChanged || isNaN(parseInt(writer)));
    const origin = originOf(isEdit ? `${Tier.OtherCode}` : writer);
    if (isEdit)
      add(writer === Writer.SiteEdit && !isChanged ? server.siteEdits : server.pageEdits, origin);
    if (writer === Writer.Other) {
      server.others.push(element);
    } else {
      server.ours.push({ key, element, tag });
      server.order.push(key);
      add(server.written, origin);
    }
  }

  // The comment may point at elements that are there, but what it brings is checked like any data.
  const headTags = replaced.map((tag) =>
    typeof tag === 'string'
      ? elements.find(({ claim }) => claim?.mark === tag)?.tag
      : Array.isArray(tag)
        ? fromPlain(tag)
        : tag,
  );
  const checked = readLayer({ headTags }, originOf(`${Tier.Found}`), {}, () => undefined);
  server.replaced = [...checked.values()].flatMap(({ tags }) => tags);
  return server;
}

interface Match {
  element: Element;
  tag: Tag;
  mark: string;
  claim?: Claim;
  isChanged?: boolean;
}

/** Finds each claim's element: as it was written, or else as a script or a proxy has changed it. */
function match(elements: Match[], claims: Claim[]): void {
  // By its mark and by the name in that, each element, the first last.
  const byMark = new Map<string, Match[]>();
  for (const entry of [...elements].reverse()) {
    append(byMark, entry.mark, entry);
    // Styles and inline scripts can be identified only by their text.
    if (isKeyed(entry.tag.type) || isJsonLd(entry.tag))
      append(byMark, entry.mark.slice(0, NAME_LENGTH), entry);
  }
  const take = (claim: Claim, isChanged: boolean): boolean => {
    const candidates = byMark.get(isChanged ? claim.mark.slice(0, NAME_LENGTH) : claim.mark);
    let found = candidates?.pop();
    while (found?.claim) found = candidates!.pop();
    return !!found && !!Object.assign(found, { claim, isChanged });
  };
  for (const claim of claims.filter((claim) => !take(claim, false))) take(claim, true);
}

function originOf(writer: string): Origin {
  const [tier, depth, order] = writer.split('.').map(Number);
  return { name: 'the server', rank: rankOf(tier as Tier, depth, order) };
}
