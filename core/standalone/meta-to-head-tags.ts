import type { HeadAttributes, HeadTag } from '../model/tag';

type Content = HeadAttributes[string];

/**
 * Converts `{ property: { 'og:type': 'book' }, name: { … } }` to a value for `headTags`. Each outer
 * key is the attribute that identifies its meta tags. A list writes one tag for each value.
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
