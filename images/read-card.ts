import { isRecord, summarize, type ResolvedTag } from 'ngx-seo-head/internal';
import { domainToUnicode } from 'node:url';
import type { SocialCard } from './options';

/** More than any card can show, and little enough to measure fast. */
const MAX_TEXT = 1000;
/** Of lists and graphs within each other. */
const MAX_NESTING = 16;

/** Room for `MAX_TEXT` characters, even if each is written as an entity. */
const MAX_MARKUP = 20 * MAX_TEXT;
const HEAD_TEXT = /<title\b[^<>]*>[^<]*|<meta\b[^<>"]*(?:"[^<>"]*"[^<>"]*)?\scontent="[^"]*/g;

/** Cuts a page's title and metas to what a card can use, as parsing is slow for each character. */
export function withShortTexts(html: string): string {
  return html.replace(HEAD_TEXT, (text) => text.slice(0, MAX_MARKUP));
}

/** What a page gives its card. */
export type PageCard = Pick<
  SocialCard,
  'description' | 'siteName' | 'host' | 'path' | 'locale' | 'jsonLd'
> & { title: string | undefined };

export function readCard(
  { tags, lang }: { tags: readonly ResolvedTag[]; lang: string | undefined },
  root: string,
  path: string,
): PageCard {
  const { og, title, description, jsonLd } = summarize(tags);
  return {
    title: tidy(og['title'] ?? title),
    description: tidy(og['description'] ?? description),
    siteName: tidy(og['site_name']),
    host: domainToUnicode(new URL(root).hostname).replace(/^www\./, ''),
    path,
    locale: /^[a-z]{2,3}([-_][a-z\d]{2,8}){0,8}$/i.test(lang ?? '')
      ? lang!.replaceAll('_', '-')
      : undefined,
    jsonLd: nodesOf(jsonLd, 0),
  };
}

/** A font has a glyph for a letter with its accent more often than for the accent alone. */
function tidy(text: string | undefined): string | undefined {
  const start = text?.slice(0, MAX_TEXT).normalize();
  return start?.replace(/[\p{Cc}\p{Cs}]/gu, ' ').trim() || undefined;
}

function nodesOf(value: unknown, depth: number): Record<string, unknown>[] {
  if (depth > MAX_NESTING) return [];
  if (Array.isArray(value)) return value.flatMap((item) => nodesOf(item, depth + 1));
  if (!isRecord(value)) return [];
  return '@graph' in value ? nodesOf(value['@graph'], depth + 1) : [value];
}
