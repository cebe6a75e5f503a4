import type { Tag } from '../model/tag';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Escapes text for an HTML or XML element, or for an attribute in double quotes. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

export function tagToHtml({ type, attrs, content }: Tag, nonce?: string): string {
  const all = nonce && /^(script|style)$/.test(type) ? { nonce, ...attrs } : attrs;
  const attributes = Object.entries(all).map(
    ([name, value]) => ` ${name}="${escapeMarkup(value)}"`,
  );
  const start = `<${type}${attributes.join('')}>`;
  if (content === undefined) return start;
  // A parser decodes no entities in the other elements. Their text was made safe when it was read.
  return `${start}${type === 'title' ? escapeMarkup(content) : content}</${type}>`;
}
