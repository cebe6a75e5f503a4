import assert from 'node:assert/strict';
import { fileWith, sourcesOf } from '../support/sources.mjs';

const CANONICAL = '<link rel="canonical" href="https://old.example/">';

/** Sets the app up with `ng add`, and checks what that wrote. */
export function ngAdd(app, major) {
  const add = (siteUrl, options) =>
    app.npx(['ng', 'add', 'ngx-seo-head', '--site-url', siteUrl], options);
  const files = () => ({ ...sourcesOf(app), 'package.json': app.read('package.json') });

  const title = String.raw`<title>Ann's "$&amp;" \ Lamps</title>`;
  app.replace('src/index.html', /<title>.*<\/title>/, title + CANONICAL);
  const untouched = files();
  assert.match(add('shop.example', { status: 1 }), /--site-url must be an http\(s\) URL/);
  assert.deepEqual(files(), untouched, 'A refused call changed the app.');

  assert.match(add('https://shop.example'), /static canonical, https:\/\/old\.example\//);
  const providers = app.read(fileWith(app, 'provideSeoMetaRouting()'));
  for (const code of [
    `import { provideSeo, provideSeoMetaRouting } from 'ngx-seo-head';`,
    `siteUrl: 'https://shop.example'`,
    String.raw`defaults: { title: 'Ann\'s "$&" \\ Lamps' }`,
  ]) {
    assert.ok(providers.includes(code), `Expected ${code} in:\n${providers}`);
  }
  assert.equal(app.readJson('package.json').dependencies['@angular/cdk'], `^${major}.0.0`);
  assert.equal(parseInt(app.readJson('node_modules/@angular/cdk/package.json').version), major);

  // Do as the warning says.
  app.replace('src/index.html', CANONICAL, '');
  const setUp = files();
  assert.doesNotMatch(add('https://shop.example'), /static canonical/);
  assert.deepEqual(files(), setUp, 'A second run changed the app.');
}
