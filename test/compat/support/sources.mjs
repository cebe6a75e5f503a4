import { readdirSync, statSync } from 'node:fs';

/** The text of each file in an app's `src`, by path. */
export function sourcesOf(app) {
  const files = readdirSync(app.path('src'), { recursive: true })
    .map((name) => `src/${name}`)
    .filter((file) => statSync(app.path(file)).isFile());
  return Object.fromEntries(files.map((file) => [file, app.read(file)]));
}

/** The one source file that holds `text`. File names differ between Angular's versions. */
export function fileWith(app, text) {
  const found = Object.entries(sourcesOf(app)).filter(([, source]) => source.includes(text));
  if (found.length !== 1) throw new Error(`${found.length} source files hold "${text}", not one.`);
  return found[0][0];
}
