/** A 32-bit FNV-1a hash as seven letters and digits, of which the last vary the most. */
export function hash(text: string): string {
  let sum = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    sum = Math.imul(sum ^ text.charCodeAt(index), 0x1000193);
  }
  return (sum >>> 0).toString(36).padStart(7, '0');
}
