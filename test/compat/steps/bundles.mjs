import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { engineScripts, initialScripts } from '../support/scripts.mjs';

/** Text that the handlers hold, and that outlasts minifying. */
const MARKS = ['www.sitemaps.org/schemas', 'Retry-After', '@takumi-rs/core'];

export function assertHandlerOnServerOnly(app) {
  const marksIn = (folder) => {
    const code = readdirSync(app.path(folder), { recursive: true })
      .filter((file) => /\.m?js$/.test(file))
      .map((file) => app.read(`${folder}/${file}`).toLowerCase());
    return MARKS.filter((mark) => code.some((text) => text.includes(mark.toLowerCase())));
  };
  assert.deepEqual(marksIn('dist/shop/server'), MARKS);
  assert.deepEqual(marksIn('dist/shop/browser'), []);
}

/** The eager build has the engine in the scripts of the first page, and the lazy build in others. */
export function assertEnginePlace(app, { isLazy }) {
  const initial = initialScripts(app);
  const engine = engineScripts(app);
  assert.notDeepEqual(engine, [], 'No script holds the engine.');
  const early = engine.filter((name) => initial.includes(name));
  if (isLazy) assert.deepEqual(early, [], 'The engine loads with the first page.');
  else assert.notDeepEqual(early, [], 'The engine does not load with the first page.');
}
