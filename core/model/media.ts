import { metaName, type Tag } from './tag';

/** Splits the name of an image, video or audio tag into the kind of file and a suffix. */
export const MEDIA = /^(og:(?:image|video|audio)|twitter:image)(:.+)?$/;

/** Whether a tag, such as `og:image:width`, describes the file before it. */
export function isDetail(tag: Tag | undefined): boolean {
  const suffix = tag && MEDIA.exec(metaName(tag))?.[2];
  return !!suffix && suffix !== ':url' && suffix !== ':src';
}

/** Splits tags into runs of one tag and the details that follow it. */
export function files(tags: readonly Tag[]): Tag[][] {
  const runs: Tag[][] = [];
  for (const tag of tags) {
    if (runs.length && isDetail(tag)) runs[runs.length - 1].push(tag);
    else runs.push([tag]);
  }
  return runs;
}

/** Replaces details of the first file. A detail with no content is removed. */
export function amend(tags: readonly Tag[], details: readonly Tag[]): Tag[] {
  const [first = [], ...rest] = files(tags);
  const names = details.map(metaName);
  return [
    ...first.filter((tag) => !names.includes(metaName(tag))),
    ...details.filter((tag) => tag.attrs['content']),
    ...rest.flat(),
  ];
}
