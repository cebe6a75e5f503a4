import type { HeadTag } from '../model/tag';

/**
 * Points at the tag itself, so neither JSON nor a copy with other content carries the trust. The
 * symbol is a shared one, as the lazy engine has its own copy of this file.
 */
const TRUSTED = /* @__PURE__ */ Symbol.for('ngx-seo-head trusted');

type Marked = HeadTag & { [TRUSTED]?: unknown };

/**
 * Marks a tag as safe, for the `headTags` field. Without it, these are rejected: a script other
 * than JSON, `style`, `noscript`, `base` and a refresh meta tag. Never pass it untrusted input.
 */
export function trustTag(tag: HeadTag): HeadTag {
  const marked: Marked = { ...tag };
  if (typeof tag.content === 'string') marked.content = keepInside(tag.type, tag.content);
  return Object.defineProperty(marked, TRUSTED, { value: marked });
}

export function isTrusted(tag: object): boolean {
  return (tag as Marked)[TRUSTED] === tag;
}

/** Escapes, in the element's own language, what would make an HTML parser end it early. */
function keepInside(type: string, content: string): string {
  switch (String(type).toLowerCase()) {
    case 'script':
      return content.replace(/<(?=\/script|!--)/gi, '\\u003c');
    case 'style':
      return content.replace(/<\/(?=style)/gi, '<\\/');
    case 'noscript':
      return content.replace(/<(?=\/noscript)/gi, '&lt;');
    default:
      return content;
  }
}
