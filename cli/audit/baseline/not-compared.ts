import { count } from 'ngx-seo-head/internal/site';
import type { UnknownCause } from './destination';

/** `isGap` is false where the audit was never meant to look, so that it can still pass. */
const DOUBTS: Record<UnknownCause, { cause: string; advice?: string; isGap: boolean }> = {
  server: {
    cause: "that only the build's server could answer",
    advice: 'Start the server and audit its URL, or add --static.',
    isGap: true,
  },
  outside: {
    cause: "outside this site's root",
    advice: 'Audit the server that answers there, or leave such pages out with --exclude.',
    isGap: true,
  },
  unread: { cause: 'that the audit could not read or did not reach', isGap: true },
  elsewhere: { cause: 'with a redirect that leaves the site, and was not followed', isGap: false },
  excluded: { cause: 'at or redirected to an excluded path', isGap: false },
};

/** The pages of a baseline whose destination is not known. */
export class NotCompared {
  readonly #paths = new Map<UnknownCause, string[]>();

  add(doubt: UnknownCause, path: string): void {
    if (!this.#paths.get(doubt)?.push(path)) this.#paths.set(doubt, [path]);
  }

  get hasGap(): boolean {
    return [...this.#paths.keys()].some((doubt) => DOUBTS[doubt].isGap);
  }

  describe(): string[] {
    return [...this.#paths].map(([doubt, paths]) => {
      const { cause, advice = '' } = DOUBTS[doubt];
      const example = `${paths.length > 1 ? ', such as' : ':'} ${paths[0]}`;
      return `Not compared: ${count(paths.length, 'page')} of the baseline ${cause}${example}. ${advice}`.trim();
    });
  }
}
