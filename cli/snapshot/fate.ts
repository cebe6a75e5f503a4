import type { Head } from './index-page';

/** What became of a URL that the app was asked for. */
export type Fate =
  | { kind: 'page'; file: string; head: Head }
  /** It has the head of its target, as the readers of link previews follow no refresh. */
  | { kind: 'redirect'; file: string; head: Head | undefined; to: string }
  /** It has parameters. A host serves one file whatever they are, so it gives only its links. */
  | { kind: 'variant' }
  | { kind: 'leftOut'; reason: Reason }
  | { kind: 'failed' };

/** Why a page has no file although nothing failed, and what to do if it should have one. */
export interface Reason {
  message: string;
  cure: string;
  /** The path is the backend's, so it must not become a folder either. */
  isBackends?: boolean;
}

const NAME_IT = 'If it is a page, list it in --routes';
const FIX_LINK = 'Correct the link, or add it to --exclude';

export const REASONS = {
  noRoute: { message: 'matches no route', cure: FIX_LINK },
  refused: { message: 'was refused by a guard', cure: 'If it is private, add it to --exclude' },
  catchAll: {
    message: 'is taken only by the ** route, like a path that does not exist',
    cure: 'If it is a page, give it a route or a title of its own',
  },
  file: { message: 'is taken for a file that the build lacks', cure: NAME_IT },
  crawlerFile: {
    message: 'is a file for crawlers, not a page',
    cure: 'The sitemap command writes it',
  },
  noFolder: { message: "has a path that can't be a folder", cure: 'Give the page a plainer path' },
  badEscape: {
    message: "has a % that the router can't decode",
    cure: 'Use UTF-8 escapes in the link, and %25 for a percent sign',
  },
  tooLong: { message: 'is longer than 2,048 characters', cure: 'Give the page a shorter path' },
  variant: {
    message: 'is linked only with parameters, and a host has one file for them all',
    cure: 'To give that path a file, list it in --routes without them',
  },
  status: (status: number) => ({ message: `has status ${status}`, cure: FIX_LINK }),
  backend: (status: number) => ({
    message: `is answered by the backend, with status ${status}`,
    cure: 'If your host gives this path to the app, list it in --routes',
    isBackends: true,
  }),
  underBackend: (parent: string) => ({
    message: `would need a folder that hides ${parent}, which the backend answers`,
    cure: 'If your host gives that path to the app, list it in --routes',
  }),
  sameFile: (other: string) => ({
    message: `would have the same file as ${other}`,
    cure: 'Give one of them another path',
  }),
} satisfies Record<string, Reason | ((detail: never) => Reason)>;
