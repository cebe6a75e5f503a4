import assert from 'node:assert/strict';
import { fileWith, sourcesOf } from '../support/sources.mjs';
import { getsLazyBuild } from '../support/versions.mjs';

const CANONICAL = '<link rel="canonical" href="https://old.example/">';

const CONDITIONS = ['ngx-seo-head-lazy', 'module', 'production'];

const OPTIONS = String.raw`import type { SeoOptions } from 'ngx-seo-head';

export const seoOptions: SeoOptions = {
  siteUrl: 'https://shop.example',
  defaults: {
    title: 'Ann\'s "$&" \\ Lamps',
    titleTemplate: '%s | Ann\'s "$&" \\ Lamps',
  },
};
`;

/** Sets the app up with `ng add`, and checks what that wrote. */
export function ngAdd(app, major) {
  const add = (siteUrl, options) =>
    app.npx(['ng', 'add', 'ngx-seo-head', '--site-url', siteUrl, '--social-images'], options);
  const files = () => ({
    ...sourcesOf(app),
    'package.json': app.read('package.json'),
    'angular.json': app.read('angular.json'),
  });

  const title = String.raw`<title>Ann's "$&amp;" \ Lamps</title>`;
  app.replace('src/index.html', /<title>.*<\/title>/, title + CANONICAL);
  const untouched = files();
  assert.match(add('shop.example', { status: 1 }), /--site-url must be an http\(s\) URL/);
  assert.deepEqual(files(), untouched, 'A refused call changed the app.');

  const output = add('https://shop.example');
  assert.match(output, /static canonical, https:\/\/old\.example\//);
  assert.match(
    app.read(fileWith(app, 'provideSeoMetaRouting()')),
    /^ {4}provideSeo\(seoOptions, withSocialImages\(\)\),\n {4}provideSeoMetaRouting\(\),\n {4}provideSeoDevtools\(\),?$/m,
  );
  assert.equal(app.read('src/app/seo.options.ts'), OPTIONS);
  assert.equal(app.readJson('package.json').dependencies['@angular/cdk'], `^${major}.0.0`);
  assert.equal(parseInt(app.readJson('node_modules/@angular/cdk/package.json').version), major);

  const isLazy = getsLazyBuild(major);
  // Not compared as text: the CLI runs the app's Prettier, where it has one, on each changed file.
  const workspace = JSON.parse(untouched['angular.json']);
  const { production } = workspace.projects.shop.architect.build.configurations;
  workspace.projects.shop.architect.build.options.security?.allowedHosts.push('shop.example');
  if (isLazy) production.conditions = CONDITIONS;
  assert.deepEqual(app.readJson('angular.json'), workspace);
  assert.match(output, /allowedHosts[^]*RenderMode\.Server[^]*trustProxyHeaders/);
  assert.equal(output.includes(CONDITIONS[0]), isLazy);

  // Do as the warning says.
  app.replace('src/index.html', CANONICAL, '');
  const setUp = files();
  assert.doesNotMatch(add('https://shop.example'), /static canonical/);
  assert.deepEqual(files(), setUp, 'A second run changed the app.');
}
