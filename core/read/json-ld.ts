import type { Tag } from '../model/tag';
import { withUrlResolved } from './json-ld-urls';
import type { Site } from './site';
import { fail, isRecord, limited } from './values';

const MAX_DEPTH = 100;

export type JsonLdNode = Record<string, unknown>;

/** @param refuse Gets the cause where a URL is no URL. That value is left out, and the node stays. */
export function jsonLdTag(node: JsonLdNode, site: Site, refuse?: (cause: Error) => void): Tag {
  const resolved = mapTexts(node, (text, property) => {
    try {
      return withUrlResolved(property, text, site);
    } catch (cause) {
      refuse?.(new Error(`${property} is no valid URL: "${text.slice(0, 80)}"`, { cause }));
      return undefined;
    }
  });
  const whole: JsonLdNode = Object.assign({ '@context': null }, resolved);
  whole['@context'] ??= 'https://schema.org';
  return jsonScript(whole);
}

export function jsonScript(node: JsonLdNode): Tag {
  return {
    type: 'script',
    attrs: { type: 'application/ld+json' },
    content: escapeJson(JSON.stringify(node)),
  };
}

/** With no `<` in it, JSON can neither close its script nor open a comment. */
export function escapeJson(json: string): string {
  return limited(json).replaceAll('<', '\\u003c');
}

/** Copies a value, and changes each text in it by the property that it stands in. */
export function mapTexts(
  value: unknown,
  change: (text: string, property: string) => string | undefined,
  property = '',
  depth = 1,
): unknown {
  if (typeof value === 'string' || value instanceof URL) return change(String(value), property);
  const isList = Array.isArray(value);
  if (!isList && !isRecord(value)) return value;
  if (depth > MAX_DEPTH) fail('cyclic, or over the limit of 100 levels');
  return isList
    ? value
        .map((entry) => mapTexts(entry, change, property, depth + 1))
        .filter((entry) => entry !== undefined && entry !== null)
    : Object.fromEntries(
        Object.entries(value).map(([key, entry]) => [
          key,
          key === '@context'
            ? entry
            : mapTexts(entry, change, /^@(list|set)$/.test(key) ? property : key, depth + 1),
        ]),
      );
}
