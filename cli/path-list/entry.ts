import { InputError } from '../terminal';

export interface ListedPath {
  /** A path, a pattern or a URL, as it is written. A URL with no scheme is given `https`. */
  text: string;
  line: number;
  /** Ends the command with a message that names the line. */
  refuse(fault: string): never;
}

/** A host's name and a slash, as Analytics and a browser's address bar write a URL. */
const HOST = /^([\p{L}\d-]+\.)+(?!js\/)\p{L}{2,}(:\d+)?\//u;

/** Whether a text can only be a URL or a path. A word may be a path too, or a column's name. */
export function isAddress(text: string): boolean {
  return /^(https?:)?\//i.test(text) || HOST.test(text);
}

export function entryAt(file: string, line: number, given: string): ListedPath {
  // Text that was copied from macOS may have each accent as a character of its own.
  const written = given.normalize();
  const shown = written.length > 200 ? `${written.slice(0, 200)}…` : written;
  return {
    text: HOST.test(written)
      ? `https://${written}`
      : written.replace(/^\/\/(?=[^/]+\.)/, 'https://'),
    line,
    refuse: (fault) => {
      throw new InputError(`${file}, line ${line}: ${shown} ${fault}.`);
    },
  };
}

/** Refuses what no path or URL looks like: JSON, XML, a sentence, or two of them on a line. */
export function checked(entry: ListedPath): ListedPath {
  const { text } = entry;
  if (/^["'[\]{}<]|\p{Cc}|\s(https?:)?\//u.test(text))
    entry.refuse('is not a path. Write one on each line, with no quotes');
  if (/^[a-z][\w+.-]*:/i.test(text) && !(/^https?:\/\//i.test(text) && URL.canParse(text)))
    entry.refuse('is not a path or an http(s) URL');
  if (!isAddress(text) && /\s/.test(text))
    entry.refuse('is not a path. Begin a path with /, and a comment with #');
  return entry;
}

/** For a list in which each entry must be one page. */
export function refusePattern({ text, refuse }: ListedPath): void {
  if (/(^|\/)(:\w+|\*\*?)(\/|$)/.test(text)) refuse("is a pattern. Give each page's own path");
}
