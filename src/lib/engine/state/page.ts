/** Where a page is. No path has a query, named outlets or a closing slash. */
export interface Address {
  /** The path that chose the routes, encoded. Two URLs with the same one are the same page. */
  path: string;
  /** `path` with its matrix parameters. When it changes, the router emits `params` again. */
  matrixPath: string;
  /** The segments of `path`, decoded. */
  segments: string[];
  /** The path that the visitor sees, which a serializer or a `browserUrl` may make another. */
  shownPath: string;
  /** What a link to it holds, from the app's root on and with its query. None for a hash URL. */
  href: string | undefined;
}

/** An active route, as it was when the navigation ended. */
export interface PageRoute {
  /** Its `ActivatedRouteSnapshot`. */
  snapshot: unknown;
  name: string;
  /** Its `Route.title`, if it has one that Angular would use. */
  title: string | undefined;
  /** What its own `data.robots` and `data.seo` hold, the weaker first. */
  data: unknown[];
  /** Runs a function of its data, with its snapshot and its providers. */
  run(fields: (snapshot: unknown) => unknown): unknown;
  /** What a link to it holds, from the app's root on. None in a named outlet. */
  href(): string | undefined;
}

/** The page that the visitor is on. */
export interface Page extends Address {
  /** Weakest first. */
  routes: PageRoute[];
  /** The index of the last route that adds to the path. */
  ownDepth?: number;
  /** The app's own `TitleStrategy` decides what `Route.title` means. */
  hasOwnStrategy?: boolean;
  /** The app's first navigation came here by permanent redirects alone. */
  isMoved?: boolean;
  /** Its last route is the last page's, whose component is reused. */
  isViewReused?: boolean;
}

/** Until the app may be asked where it is. */
export const NO_PAGE: Page = {
  path: '',
  matrixPath: '',
  segments: [],
  shownPath: '',
  href: undefined,
  routes: [],
};

/** How the app's URLs begin and end. */
export interface Bases {
  /** Of its links. */
  app: string;
  /** Of a relative `href` in the document, where that is another. */
  document: string | undefined;
  /** Its links end with a slash. */
  isSlashed: boolean;
}

/**
 * Tells where an owner stands in a page: at the index of its route, at -1 if that route is
 * not shown, or nowhere if it is outside every route.
 */
export type Place = (page: Page) => number | undefined;
