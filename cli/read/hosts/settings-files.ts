import { parse as parseJsonc, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse as parseToml } from 'smol-toml';
import { readFile } from '../build-files';
import { decodeText } from '../decode';

const PROJECT_SIGNS = ['angular.json', 'package.json', '.git'];

/** From the site's folder up to the project's. With no project, as far as from `dist/shop/browser`. */
export function settingsFolders(site: string): string[] {
  const above: string[] = [];
  for (let folder = site; folder !== dirname(folder); above.push(folder)) folder = dirname(folder);
  const top = above.findIndex((folder) =>
    PROJECT_SIGNS.some((sign) => existsSync(join(folder, sign))),
  );
  return [site, ...above.slice(0, top < 0 ? 3 : top + 1)];
}

export function readText(file: string): string {
  return decodeText(readFile(file));
}

/** Reads TOML, or JSON that may have comments. Throws with the line of a mistake. */
export function readSettings(file: string): unknown {
  const text = readText(file);
  if (file.endsWith('.toml')) {
    try {
      return parseToml(text);
    } catch (error) {
      throw new Error(`line ${(error as { line?: number }).line} is not valid TOML`);
    }
  }
  const errors: ParseError[] = [];
  const content: unknown = parseJsonc(text, errors, { allowTrailingComma: true });
  if (!errors.length) return content;
  const [{ error, offset }] = errors;
  const line = text.slice(0, offset).split('\n').length;
  throw new Error(`line ${line} is not valid JSON (${printParseErrorCode(error)})`);
}
