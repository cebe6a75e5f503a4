import {
  childElements,
  isAboutPage,
  isDetail,
  isJsonLd,
  isKeyed,
  isSet,
  keyOf,
  metaName,
  rankId,
  readElement,
  Tier,
  type Group,
  type Tag,
} from 'ngx-seo-head/internal';
import { rankOfLayer } from '../state/hold';
import type { Resolved } from '../state/resolve';
import type { EngineView } from './engine-view';
import {
  findComment,
  fromPlain,
  markOf,
  pageMark,
  PREFIX,
  usualKey,
  Writer,
  type Handover,
  type PlainTag,
} from './marks';

/**
 * Tells the browser, in a comment at the end of the head, who wrote each element.
 * @param isSiteWide Whether an element of other code's belongs to no one page.
 */
export function writeHandover(
  element: Element,
  engine: EngineView,
  isSiteWide: (element: Element) => boolean,
): void {
  const { writer, reader, foundHtml: html } = engine;
  const others = childElements(element)
    .filter((child) => !writer.owns(child) && !isSiteWide(child))
    .map(readElement)
    .filter((tag) => tag.type === 'meta' || isJsonLd(tag) || isAboutPage(keyOf(tag)));
  const resolved = engine.resolved();
  const { page, head } = resolved;
  const marks = marksOf(resolved);
  if (others.length) marks[Writer.Other] = others.map((tag) => markOf(tag)).join('');
  const status = head.get('status')?.status;
  const handover: Handover = [
    pageMark(page.shownPath),
    marks,
    replacedTags(resolved, reader),
    html.lang,
    html.dir,
    status,
    head.get('slugs')?.slugs,
    head.get('keepQuery')?.keepQuery,
  ];
  while (handover.at(-1) === undefined) handover.pop();

  findComment(element)?.remove();
  // With no angle bracket in it, the text can't end the comment.
  const json = JSON.stringify(handover).replaceAll('<', '\\u003c').replaceAll('>', '\\u003e');
  element.appendChild(element.ownerDocument.createComment(PREFIX + json));
}

function marksOf({ head, arranged, layers, edits, found }: Resolved): Record<string, string> {
  const marks: Record<string, string> = {};
  // The browser tells by these whether it has a source that the server did not.
  for (const rank of layers.map(rankOfLayer)) if (rank.tier >= Tier.Route) marks[rankId(rank)] = '';

  head.forEach((group, key) => {
    if (!isSet(group) || key === 'titleTemplate' || group.knownFields) return;
    const { origin } = group;
    const writer =
      origin === edits.siteEdits.get(key)?.origin
        ? Writer.SiteEdit
        : origin.isOtherCode && edits.pageEdits.has(key)
          ? Writer.PageEdit
          : rankId(origin.rank);
    const tags = arranged.get(key)?.tags ?? [];
    // It was refused, or is a copy of another.
    if (group.tags.length && !tags.length && !found.has(key)) return;
    let tellKey = tags.length > 0;
    let own = '';
    for (const tag of tags) {
      const usual = isKeyed(tag.type) || isJsonLd(tag) ? usualKey(tag, writer) : undefined;
      tellKey &&= usual === key;
      own += markOf(tag, usual);
    }
    const name = tellKey ? writer : `${writer} ${key}`;
    marks[name] = (marks[name] ?? '') + own;
  });
  return marks;
}

function replacedTags(
  { head, arranged, found }: Resolved,
  reader: EngineView['reader'],
): Handover[2] {
  // Such defaults are the same on every page, for as long as the app runs.
  const areFixed =
    typeof reader.options().defaults === 'object' && !reader.plugins().some((it) => it.translate);
  const fixed = areFixed ? reader.defaults() : undefined;
  const covers = (group: Group | undefined): boolean =>
    !!group?.tags.length && !isDetail(group.tags[0]);
  return [...found].flatMap(([key, { tags }]): Handover[2] => {
    if (head.has(key) && !isSet(head.get(key))) return [];
    const written = arranged.get(key)?.tags ?? [];
    // A tag that is there already, or that no page will show, only needs to keep its place.
    const isUnneeded = covers(fixed?.get(key)) || JSON.stringify(written) === JSON.stringify(tags);
    return isUnneeded && written.length === 1 ? [markOf(written[0])] : tags.map(shorten);
  });
}

function shorten(tag: Tag): Tag | PlainTag {
  const plain: PlainTag = [metaName(tag) || tag.type, tag.content ?? tag.attrs['content']];
  return JSON.stringify(fromPlain(plain)) === JSON.stringify(tag) ? plain : tag;
}
