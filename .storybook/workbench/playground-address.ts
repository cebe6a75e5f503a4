/** The fragment in the address bar, which is the outer window's while the story is in its frame. */
export function addressFragment(): string {
  // `frameElement` is null in a frame of another site, whose address can't be read.
  return (frameElement ? parent : window).location.hash;
}

/** The link that opens a story's app at a path, with the playground around it. */
export function linkToPage(storyId: string, path: string): string {
  return new URL(`./?path=/story/${storyId}#at=${path}`, location.href).href;
}

/** The path that such a link names, if one was opened. */
export function linkedPage(): string | undefined {
  return /^#at=(\/[^&]*)/.exec(addressFragment())?.[1];
}
