const queryOf = (url: string): string => /^[^#?]*\?([^#]*)/.exec(url)?.[1] ?? '';
const nameOf = (part: string): string => [...new URLSearchParams(part).keys()][0];

/**
 * Gives a link to another language the visitor's query, in the visitor's order. The link's own
 * values win, and the parameters that choose a language, as in the root `/?hl=ja`, are not passed on.
 */
export function withVisitorsQuery(href: string, visited: string, roots: Iterable<string>): string {
  const [own, theirs] = [href, visited].map((url) => new URLSearchParams(queryOf(url)));
  const ofRoots = new URLSearchParams([...roots].map(queryOf).join('&'));
  const isPassed = (name: string): boolean =>
    theirs.has(name) &&
    (own.has(name) ? `${own.getAll(name)}` === `${theirs.getAll(name)}` : !ofRoots.has(name));
  const partsOf = (url: string, passed: boolean): string[] =>
    queryOf(url)
      .split('&')
      .filter((part) => part && isPassed(nameOf(part)) === passed);
  const query = [...partsOf(visited, true), ...partsOf(href, false)].join('&');
  return query ? href.replace(/\?[^#]*|(?=#)|$/, () => `?${query}`) : href;
}
