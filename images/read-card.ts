import { isRecord, summarize, type ResolvedTag } from 'ngx-seo-head/internal';
import { domainToUnicode } from 'node:url';
import type { SocialCard } from './options';

/** More than any card can show, and little enough to measure fast. */
const MAX_TEXT = 1000;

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
    locale: /^[a-z]{2,3}([-_][a-z\d]{2,8})*$/i.test(lang ?? '')
      ? lang!.replaceAll('_', '-')
      : undefined,
    jsonLd: jsonLd.flatMap(nodesOf),
  };
}

/** A font has a glyph for a letter with its accent more often than for the accent alone. */
function tidy(text: string | undefined): string | undefined {
  const start = text?.slice(0, MAX_TEXT).normalize();
  return start?.replace(/[\p{Cc}\p{Cs}]/gu, ' ').trim() || undefined;
}

function nodesOf(value: unknown): Record<string, unknown>[] {
  if (Array.isArray(value)) return value.flatMap(nodesOf);
  if (!isRecord(value)) return [];
  return '@graph' in value ? nodesOf(value['@graph']) : [value];
}
