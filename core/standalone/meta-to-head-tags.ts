import type { HeadAttributes, HeadTag } from '../model/tag';

type Content = HeadAttributes[string];

/**
 * Turns `{ property: { 'og:type': 'book' }, name: { … } }` into `headTags`. The outer keys name
 * the attribute that identifies each meta; a list of values gives one tag each.
 */
export function metaToHeadTags(
  meta: Readonly<
    Record<string, Readonly<Record<string, Content | readonly Content[]>> | undefined>
  >,
): HeadTag[] {
  return Object.entries(meta).flatMap(([attribute, contents]) =>
    Object.entries(contents ?? {}).flatMap(([name, content]) =>
      [content].flat().map((one) => ({ type: 'meta', attrs: { [attribute]: name, content: one } })),
    ),
  );
}
