import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ORIGINAL } from './build';

interface Manifest {
  index?: string;
  assetGroups?: { urls: string[] }[];
  hashTable?: Record<string, string>;
}

/**
 * Angular's service worker refuses a file whose hash is not the one in `ngsw.json`. It also answers
 * every navigation with one file, which must be the original and not the home page.
 */
export function updateServiceWorker(folder: string): void {
  const path = join(folder, 'ngsw.json');
  if (!existsSync(path)) return;
  const manifest: Manifest = JSON.parse(readFileSync(path, 'utf8'));
  const { assetGroups = [], hashTable = {} } = manifest;
  const [, base] = /^(.*\/)index(?:\.csr)?\.html$/.exec(manifest.index ?? '') ?? [];
  const hashOf = (name: string): string =>
    createHash('sha1')
      .update(readFileSync(join(folder, name)))
      .digest('hex');

  const home = base
    ? `${base}index.html`
    : Object.keys(hashTable)
        .filter((url) => url.endsWith('/index.html'))
        .sort((a, b) => a.length - b.length)[0];
  if (!(home in hashTable)) return;
  hashTable[home] = hashOf('index.html');
  if (base) {
    const original = (manifest.index = base + ORIGINAL);
    hashTable[original] = hashOf(ORIGINAL);
    if (!assetGroups.some(({ urls }) => urls.includes(original)))
      assetGroups.find(({ urls }) => urls.includes(home))?.urls.push(original);
  }
  writeFileSync(path, JSON.stringify(manifest, null, 2));
}
