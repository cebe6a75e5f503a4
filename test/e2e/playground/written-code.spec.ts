import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { Page } from '@playwright/test';
import { build } from 'esbuild';
import { expect, test } from '../inspector/local-test';
import { fileOf, openStory } from './storybook';

const OUT = 'out/written-code';
const TEXT = `It's "a" {b} {{ c }} @if \`d\` \${e} \\ \\' &amp; &#38; https://f.example <g>\\n\nمصباح\u200f`;
const AWKWARD = {
  title: TEXT,
  description: `It's "a" {b} @if \`d\` \${e} \\ &amp; &copy <g> مصباح`,
  keywords: [TEXT, "it's", '}}'],
  image: { url: '/social/dune.jpg?a=1&b=2', alt: TEXT, width: 1200 },
  ogSiteName: false,
  robots: { follow: false, maxSnippet: -1 },
  article: { publishedTime: '2026-03-04', tags: ['{{', "'"] },
  jsonLd: { '@type': 'Thing', name: TEXT, subjectOf: { '@type': 'Thing', name: '\\' } },
  defaults: { authors: TEXT },
};
const STORIES = {
  awkward: `playground&args=edits:${Buffer.from(JSON.stringify(AWKWARD)).toString('base64url')}`,
  mistakes: 'mistakes',
};
const MAIN = `import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { RouterOutlet } from '@angular/router';
import { appConfig } from './app.config';
@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
export class App {}
bootstrapApplication(App, appConfig);`;

function headOf(page: Page) {
  const tags =
    'title, meta:is([name], [property]):not([name=viewport]), link:is([rel=canonical], [hreflang]), [type*="ld+json"]';
  return page
    .locator(`head > :is(${tags})`)
    .evaluateAll((all) => all.map((tag) => tag.outerHTML).sort());
}

async function filesOf(page: Page) {
  const files: Record<string, string> = { 'main.ts': MAIN };
  for (const name of ['page.html', 'page.ts', 'app.routes.ts', 'app.config.ts']) {
    files[name] = await fileOf(page, name);
  }
  return files;
}

test('the written markup and route each compile strictly, and give the head on show', async ({
  page,
}) => {
  test.setTimeout(240_000);
  rmSync(OUT, { recursive: true, force: true });
  const heads = new Map<string, string[]>();
  for (const [story, id] of Object.entries(STORIES)) {
    await openStory(page, `component--${id}`);
    const files = await filesOf(page);
    if (story === 'awkward') await expect(page).toHaveTitle(/\{\{ c \}\}/);
    const alone = {
      markup: { 'app.routes.ts': files['app.routes.ts'].replace(/data: \{.*Config,/s, '') },
      route: { 'page.html': '' },
    };
    for (const [way, changes] of Object.entries(alone)) {
      const app = `${OUT}/${story}-${way}`;
      mkdirSync(app, { recursive: true });
      for (const [name, code] of Object.entries({ ...files, ...changes }))
        writeFileSync(`${app}/${name}`, code);
      heads.set(app, await headOf(page));
    }
  }

  const config = {
    extends: '../../tsconfig.json',
    compilerOptions: { rootDir: '../..', outDir: 'js', types: [] },
    include: ['*/main.ts'],
    exclude: [],
  };
  writeFileSync(`${OUT}/tsconfig.json`, JSON.stringify(config));
  const { status, stderr } = spawnSync('npx', ['ngc', '-p', `${OUT}/tsconfig.json`], {
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
  // The same paths, to the compiled library.
  const paths = readFileSync('tsconfig.json', 'utf8').replaceAll('.ts"', '.js"');
  writeFileSync(`${OUT}/js/tsconfig.json`, paths);

  for (const [app, head] of heads) {
    const { outputFiles } = await build({
      // Angular's own packages are linked as they load.
      stdin: {
        contents: `import '@angular/compiler'; import './${OUT}/js/${app}/main.js';`,
        resolveDir: '.',
      },
      tsconfig: `${OUT}/js/tsconfig.json`,
      bundle: true,
      format: 'esm',
      ignoreAnnotations: true,
      write: false,
    });
    await page.route('**/app.js', (route) =>
      route.fulfill({ contentType: 'text/javascript', body: outputFiles[0].text }),
    );
    await page.route('**/lamps/heron', (route) =>
      route.fulfill({
        contentType: 'text/html',
        body: '<meta charset="utf-8"><base href="/"><app-root></app-root><script type="module" src="app.js"></script>',
      }),
    );
    await page.goto('/lamps/heron');
    await expect.poll(() => headOf(page), { message: app, timeout: 20_000 }).toEqual(head);
  }
});
