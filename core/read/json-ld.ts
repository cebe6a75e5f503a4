import type { Tag } from '../model/tag';
import { hrefUrl, isAbsolute, type Site } from './site';
import { fail, isRecord, isSaid, limited } from './values';

const MAX_DEPTH = 100;
const URL_PROPERTY = /^(url|image|logo|item|sameAs|mainEntityOfPage)$|Url$/;

export function jsonLdTag(node: Record<string, unknown>, site: Site): Tag {
  const whole: typeof node = Object.assign(
    { '@context': null },
    withAbsoluteUrls(node, '', 1, site),
  );
  whole['@context'] ??= 'https://schema.org';
  const json = JSON.stringify(whole);
  return { type: 'script', attrs: { type: 'application/ld+json' }, content: escapeJson(json) };
}

/** With no `<` in it, JSON can neither close its script nor open a comment. */
export function escapeJson(json: string): string {
  return limited(json).replaceAll('<', '\\u003c');
}

function withAbsoluteUrls(value: unknown, property: string, depth: number, site: Site): unknown {
  if (typeof value === 'string') {
    const isRelativeUrl = URL_PROPERTY.test(property) && isSaid(value) && !isAbsolute(value);
    return isRelativeUrl ? hrefUrl(value, site) : value;
  }
  const isList = Array.isArray(value);
  if (!isList && !isRecord(value)) return value;
  if (depth > MAX_DEPTH) fail('cyclic, or over the limit of 100 levels');
  return isList
    ? value
        .filter((entry) => entry !== undefined && entry !== null)
        .map((entry) => withAbsoluteUrls(entry, property, depth + 1, site))
    : Object.fromEntries(
        Object.entries(value).map(([key, entry]) => [
          key,
          key === '@context' ? entry : withAbsoluteUrls(entry, key, depth + 1, site),
        ]),
      );
}
