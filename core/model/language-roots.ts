/**
 * Tells which languages a URL belongs to: those with the longest root that it stands under, and
 * whose query it has. `depth` is the length of that root's path.
 * @param languages Each root ends with a slash. With none on the URL's origin, paths alone decide.
 * @param appRoot A root that is shorter than this one is another app's.
 */
export function languagesAt<Language extends { root: URL }>(
  url: URL,
  languages: Language[],
  appRoot: URL,
): { found: Language[]; depth: number } {
  const near = languages.filter(({ root }) => root.origin === url.origin);
  const possible = near.length ? near : languages;
  const depthOf = ({ pathname }: URL): number =>
    `${url.pathname}/`.startsWith(pathname) ? pathname.length : 0;
  const depth = Math.max(depthOf(appRoot), ...possible.map(({ root }) => depthOf(root)));
  const found = possible.filter(
    ({ root }) => depth && depthOf(root) === depth && hasQueryOf(root, url.searchParams),
  );
  return { found: found.sort((a, b) => b.root.search.length - a.root.search.length), depth };
}

/** Whether a query has each parameter of a language's root, such as `/?lang=de`. */
export function hasQueryOf(root: URL, query: URLSearchParams): boolean {
  return [...root.searchParams].every(([name, value]) => query.get(name) === value);
}
