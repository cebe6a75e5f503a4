import { count } from 'ngx-seo-head/internal/site';

export interface Terminal {
  stdout: { write(text: string): unknown };
  stderr: { write(text: string): unknown; isTTY?: boolean };
}

/** A wrong call or unreadable input: the command says why and exits with 2. */
export class InputError extends Error {}

/** Text from a page must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** Shows one line of progress on a terminal, and nothing in a log. */
export function progressLine({ stderr }: Terminal): { show(pages: number): void; clear(): void } {
  let shownAt = 0;
  return {
    show(pages) {
      if (!stderr.isTTY || Date.now() - shownAt < 100) return;
      shownAt = Date.now();
      stderr.write(`\rRead ${count(pages, 'page')}…`);
    },
    clear() {
      if (shownAt) stderr.write('\r\x1b[K');
    },
  };
}
