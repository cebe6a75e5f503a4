/** Escapes each `%` that starts no character, as in `100%`, so that the URL can be decoded. */
export function escapeStrayPercents(url: string): string {
  return url.replace(/(%[\da-f]{2})+|%/gi, (escapes) => {
    try {
      decodeURIComponent(escapes);
      return escapes;
    } catch {
      return escapes.replaceAll('%', '%25');
    }
  });
}
