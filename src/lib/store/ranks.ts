/** The ranks above `index.html` and the defaults. Of two equal ranks, the later source wins. */
export const SHELL_RANK = 2;
export const PATH_RANK = 3;
export const CALL_RANK = 1e4;
export const IMPORTANT_RANK = 2e4;

/** Each active route has three ranks: its `Route.title`, its data, and the bindings inside it. */
export function routeRanks(index: number): { title: number; data: number; bindings: number } {
  const title = PATH_RANK + 1 + index * 3;
  return { title, data: title + 1, bindings: title + 2 };
}

/** Bindings of one level stand between its rank and the next, the later created higher. */
export function nthRank(rank: number, index: number): number {
  return rank + index / 1e6;
}
