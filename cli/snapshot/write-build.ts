import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { writeFiles, type Changes } from '../write-files';

/** A host sends such a copy in place of the file. Node 20 can't write the last kind, so that goes. */
const COPIES: Record<string, (content: string | Uint8Array) => Buffer | null> = {
  '.gz': (content) => gzipSync(content),
  '.br': (content) => brotliCompressSync(content),
  '.zst': () => null,
};

/** Changes a build's files, and with them their compressed copies. */
export function writeBuild(folder: string, changes: Changes): void {
  writeFiles(folder, withCompressedCopies(folder, changes), 'The build');
}

function withCompressedCopies(folder: string, changes: Changes): Changes {
  const all: Changes = new Map(changes);
  for (const [name, content] of changes) {
    for (const [ending, compress] of Object.entries(COPIES)) {
      if (existsSync(join(folder, name + ending)))
        all.set(name + ending, content === null ? null : compress(content));
    }
  }
  return all;
}
