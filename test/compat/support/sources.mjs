import { readdirSync, statSync } from 'node:fs';

/** The text of each file in an app's `src`, by path. */
export function sourcesOf(app) {
  const files = readdirSync(app.path('src'), { recursive: true })
    .map((name) => `src/${name}`)
    .filter((file) => statSync(app.path(file)).isFile());
  return Object.fromEntries(files.map((file) => [file, app.read(file)]));
}

/** The one source file that holds any of `texts`. File names differ between Angular's versions. */
export function fileWith(app, ...texts) {
  const found = Object.entries(sourcesOf(app)).filter(([, source]) =>
    texts.some((text) => source.includes(text)),
  );
  if (found.length !== 1) throw new Error(`${found.length} source files hold "${texts}", not one.`);
  return found[0][0];
}
