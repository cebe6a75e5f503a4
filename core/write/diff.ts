import { isJsonScript, type Tag } from '../model/tag';

/** The attributes to write to turn one tag into another. Removals, as `undefined`, come first. */
export function attributeChanges(from: Tag, to: Tag): [name: string, value?: string][] {
  const changes: [string, string?][] = [];
  for (const name in from.attrs) if (!Object.hasOwn(to.attrs, name)) changes.push([name]);
  for (const name in to.attrs) {
    if (from.attrs[name] !== to.attrs[name]) changes.push([name, to.attrs[name]]);
  }
  return changes;
}

function isSameTag(a: Tag, b: Tag): boolean {
  return a.type === b.type && a.content === b.content && !attributeChanges(a, b).length;
}

/** A browser runs a script element once, so a changed script needs a new element. */
export function canBecome(from: Tag, to: Tag): boolean {
  return to.type === 'script'
    ? (isJsonScript(from) && isJsonScript(to)) || isSameTag(from, to)
    : from.type === to.type;
}
