import { readdirSync, readFileSync } from 'node:fs';

/** A text that only this part of the library holds. A chunk's name tells nothing of what is in it. */
export const TRACES = {
  engine: 'the comment that the server left',
  breadcrumbs: '"ListItem"',
  locales: '"the canonical"',
  graph: 'the ids of its nodes are absolute',
  socialImages: 'as `format`',
  translation: 'the translation of',
};

export type Part = keyof typeof TRACES;

function namesIn(text: string, pattern: RegExp) {
  return [...text.matchAll(pattern)].map(([, name]) => name);
}

/** Reads the browser's scripts of the app that is built into `out/<name>`. */
export function buildOf(name: string) {
  const folder = `out/${name}/browser`;
  const read = (file: string) => readFileSync(`${folder}/${file}`, 'utf8');

  return {
    allScripts: () => readdirSync(folder).filter((file) => file.endsWith('.js')),

    /** The scripts of `index.html`, and all that they import statically. */
    initialScripts() {
      const files = new Set(namesIn(read('index.csr.html'), /<script src="([^"]+)"/g));
      for (const file of files) {
        for (const name of namesIn(read(file), /(?:from|import)\s*"\.\/([^"]+)"/g)) files.add(name);
      }
      return [...files];
    },

    partsIn(files: string[]) {
      const code = files.map(read).join('\n');
      return (Object.keys(TRACES) as Part[]).filter((part) => code.includes(TRACES[part]));
    },
  };
}
