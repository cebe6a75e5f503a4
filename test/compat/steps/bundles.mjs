import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';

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
