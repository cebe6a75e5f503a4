// The package itself: its manifest and types, and its use without Angular.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { chromiumFlags, chromiumPath } from '../../tools/chromium.mjs';
import { checkout, tempFolder } from './support/folder.mjs';
import { pack } from './support/pack.mjs';

await test('the tarball', async (t) => {
  const tarball = pack(t);

  await t.test('passes publint', () => checkout.npx(['publint', tarball, '--strict']));

  await t.test('has types that resolve for ES modules', () => {
    // head.global.js is for a script tag, and exports nothing to give a type to.
    const options = ['--profile', 'esm-only', '--exclude-entrypoints', 'head.global.js'];
    checkout.npx(['attw', tarball, ...options]);
  });

  await t.test('in a project without Angular', async (t) => {
    const project = tempFolder(t);
    cpSync(checkout.path('test/compat/plain'), project.root, { recursive: true });
    project.write('package.json', '{}');
    await project.install([tarball]);
    assert.ok(!existsSync(project.path('node_modules/@angular')), 'Angular came with it.');

    await t.test('it has no script that npm counts as an install script', () => {
      // For a tarball, npm warns of `prepare` too. So `postprepare` builds a checkout or a git clone.
      const { scripts } = project.readJson('node_modules/ngx-seo-head/package.json');
      const counted = ['preinstall', 'install', 'postinstall', 'prepare'];
      assert.deepEqual(
        counted.filter((name) => name in scripts),
        [],
      );
    });

    await t.test('each of its exports resolves under any list of conditions', () => {
      // Vite does not go on to the next condition from a nested one that has no match.
      const deadEnds = (target, path) =>
        typeof target === 'string'
          ? []
          : [
              ...('default' in target ? [] : [path]),
              ...Object.entries(target).flatMap(([name, next]) =>
                deadEnds(next, `${path} ${name}`),
              ),
            ];
      const { exports } = project.readJson('node_modules/ngx-seo-head/package.json');
      assert.deepEqual(
        Object.entries(exports).flatMap(([path, target]) => deadEnds(target, path)),
        [],
      );
    });

    await t.test('it has the manual, and a source map for each file of the lazy build', () => {
      const installed = (file) => project.path(`node_modules/ngx-seo-head/${file}`);
      const lazy = readdirSync(installed('dist/fesm2022/lazy')).filter((name) =>
        name.endsWith('.mjs'),
      );
      const maps = lazy.map((name) => `dist/fesm2022/lazy/${name}.map`);
      const wanted = ['CONTRIBUTING.md', 'docs/deploy.md', 'docs/images/inspector.png', ...maps];
      assert.deepEqual(
        wanted.filter((file) => !existsSync(installed(file))),
        [],
      );
      const sources = maps.flatMap(
        (file) => project.readJson(`node_modules/ngx-seo-head/${file}`).sources,
      );
      assert.ok(sources.some((source) => source.endsWith('src/lib/engine/engine.ts')));
    });

    await t.test('core, schema, audit and testing work', () => project.run('node', ['site.mjs']));

    await t.test('the command line reads the folder that those wrote', () => {
      const report = project.npx(['ngx-seo-head', 'audit', 'site', '--json']);
      const { pages, indexable, passed, findings } = JSON.parse(report);
      assert.deepEqual([pages, indexable, passed, findings], [1, 1, true, []]);
      project.npx(['ngx-seo-head', 'sitemap', 'site']);
      assert.match(project.read('site/sitemap.xml'), /<loc>https:\/\/shop\.example\/<\/loc>/);
    });

    await t.test('images says what to install', () => {
      const output = project.npx(['ngx-seo-head', 'images', 'site'], { status: 2 });
      assert.match(output, /Run: npm install @takumi-rs\/core/);
    });

    await t.test('snapshot says what to install', () => {
      mkdirSync(project.path('app'));
      project.write('app/index.html', '<html><head><script src="/main.js"></script>');
      const args = ['snapshot', 'app', '--site-url', 'https://shop.example'];
      const output = project.npx(['ngx-seo-head', ...args], { status: 2 });
      assert.match(output, /Run: npm install --save-dev playwright-core/);
    });

    await t.test('head.global.js works from a script tag', async (t) => {
      const browser = await chromium.launch({
        executablePath: chromiumPath(),
        args: chromiumFlags,
      });
      t.after(() => browser.close());
      const page = await browser.newPage();
      await page.goto(pathToFileURL(project.path('global.html')).href);
      assert.equal(await page.title(), 'After');
      assert.equal(await page.getAttribute('meta[name=description]', 'content'), 'From a script');
    });
  });
});
