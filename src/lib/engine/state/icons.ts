import { isSet, type Group, type Layer } from 'ngx-seo-head/internal';

/** A link with a `tagId` that is an icon removes the icons of its kind that `index.html` has. */
export function replaceFoundIcons(head: Layer): void {
  const byKind = new Map<string | undefined, Group>();
  head.forEach((group, key) => key.startsWith('id:') && byKind.set(iconKind(group), group));
  byKind.delete(undefined);
  if (!byKind.size) return;
  head.forEach((group, key) => {
    const own = !isSet(group) && byKind.get(iconKind(group));
    if (own) head.set(key, { tags: [], origin: own.origin });
  });
}

/** `shortcut icon` is an `icon`, and `apple-touch-icon-precomposed` an `apple-touch-icon`. */
function iconKind({ tags }: Group): string | undefined {
  const rel = tags[0]?.attrs['rel']?.toLowerCase() ?? '';
  return rel.split(/\s+|-precomposed/).find((token) => /(^|-)icon$/.test(token));
}
