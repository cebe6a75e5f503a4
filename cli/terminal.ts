import { count } from 'ngx-seo-head/internal/site';

interface Stream {
  write(text: string): unknown;
  isTTY?: boolean;
}

export interface Terminal {
  stdout: Stream;
  stderr: Stream;
  /** Takes the progress line, whose control codes must pass. A log has none. */
  progress?: Stream | undefined;
  /** Takes secrets out of a text that goes elsewhere, as into a file. */
  mask?(text: string): string;
}

/** A wrong call or unreadable input: the command says why and exits with 2. */
export class InputError extends Error {}

/**
 * One line, with an escape for each character that could steer a terminal or reorder its text.
 * The escapes are JSON's, so JSON keeps its values.
 */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * The terminal that commands are given: of all control characters, it passes only line feeds.
 * @param mask Takes secrets out of a text.
 */
export function escaping(
  { stdout, stderr }: Terminal,
  mask = (text: string): string => text,
): Terminal {
  const escaped = (stream: Stream): Stream => ({
    write: (text) => stream.write(mask(text).split('\n').map(printable).join('\n')),
  });
  return {
    stdout: escaped(stdout),
    stderr: escaped(stderr),
    progress: stderr.isTTY ? stderr : undefined,
    mask,
  };
}

/** Shows one line of progress on a terminal, and nothing in a log. */
export function progressLine({ progress }: Terminal): { show(pages: number): void; clear(): void } {
  let shownAt = 0;
  return {
    show(pages) {
      if (!progress || Date.now() - shownAt < 100) return;
      shownAt = Date.now();
      progress.write(`\rRead ${count(pages, 'page')}…`);
    },
    clear() {
      if (shownAt) progress?.write('\r\x1b[K');
    },
  };
}
