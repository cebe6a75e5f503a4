/**
 * An FNV-1a hash of all but the white space of a text, and the count of those characters.
 * One of Chinese, Japanese or Korean counts as three, as it says about as much as three letters.
 */
export function hashText(text: string, seed: number): { hash: number; size: number } {
  let sum = 0x811c9dc5 ^ seed;
  let size = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= 32 || code === 0xa0) continue;
    sum = Math.imul(sum ^ code, 0x1000193);
    size += code >= 0x2e80 && code < 0xd800 ? 3 : 1;
  }
  return { hash: sum >>> 0, size };
}
