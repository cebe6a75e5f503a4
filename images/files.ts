import { fail } from 'ngx-seo-head/internal';
import { readFile } from 'node:fs/promises';
import { types } from 'node:util';
import type { CardFile } from './options';

export async function bytesOf(file: CardFile): Promise<Uint8Array> {
  if (types.isUint8Array(file)) return file;
  if (types.isArrayBuffer(file)) return new Uint8Array(file);
  if (/^https?:/i.test(`${file}`)) fail('URLs are not fetched: give a file');
  return readFile(file);
}

/** Names a file in an error: by its path, or where it has none by the option that holds it. */
export function nameOf(file: CardFile, option: string): string {
  return typeof file === 'string' || file instanceof URL ? `${file}` : `\`${option}\``;
}
