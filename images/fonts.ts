import { fail } from 'ngx-seo-head/internal';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { findInPackage, FONT, type Renderer } from './packages';

const FAMILY = 'Inter';

/** Registers Inter, which comes as one file for each script, and gives its family name. */
export async function addBuiltInFont(renderer: Renderer): Promise<string> {
  const index =
    findInPackage(`${FONT}/unicode.json`) ??
    fail(`the font of the cards is not installed. Run: npm install ${FONT}`);
  const subsets: Record<string, string> = JSON.parse(await readFile(index, 'utf8'));
  for (const [subset, ranges] of Object.entries(subsets)) {
    await renderer.registerFont({
      name: FAMILY,
      data: await readFile(join(dirname(index), `files/inter-${subset}-wght-normal.woff2`)),
      unicodeRange: ranges.split(',').map((range) => {
        const [first, last = first] = range.slice('U+'.length).split('-');
        return [parseInt(first, 16), parseInt(last, 16)];
      }),
    });
  }
  return FAMILY;
}

/** Registers a font, and gives the names of its families. */
export async function addFont(renderer: Renderer, data: Uint8Array): Promise<string[]> {
  const families = await renderer.registerFont(data);
  return families.length ? families.map(({ name }) => name) : fail('it contains no font');
}
