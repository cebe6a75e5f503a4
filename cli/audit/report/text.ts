/** The English name of a language code, if it is one. */
export function languageName(code: string): string | undefined {
  try {
    return new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(code);
  } catch {
    return undefined;
  }
}

/** A message in parts, with what it quotes of a page set apart, as that may run right to left. */
export function withQuotes<T>(message: string, isolate: (quoted: string) => T): (string | T)[] {
  return message
    .split(/"([^"]*)"/)
    .flatMap((part, index) => (index % 2 ? ['"', isolate(part), '"'] : [part]));
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** What differs in a page since the baseline, as a sentence. */
export function describeChanges(changes: string[]): string {
  return `What changed: ${changes.join(', ')}.`;
}
