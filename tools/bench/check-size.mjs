// Holds production bundles to a size budget, and checks that they carry nothing unasked for.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { buildApp, gzipped } from './measure/build.mjs';

/** The gzipped bytes that an app may add to the same app without the library. */
const BUDGETS = { service: 22_500, schema: 22_500 };

/** Text that only one optional part holds, with a file of that part to prove that it does. */
const OPTIONAL = {
  'title-missing': 'dist/fesm2022/ngx-seo-head-audit.mjs',
  'server-mismatch': 'dist/fesm2022/ngx-seo-head.mjs',
  'call-unowned': 'dist/fesm2022/ngx-seo-head.mjs',
  'the translation of': 'dist/fesm2022/ngx-seo-head.mjs',
  primaryImageOfPage: 'dist/fesm2022/ngx-seo-head.mjs',
  BreadcrumbList: 'dist/fesm2022/ngx-seo-head.mjs',
  withLocales: 'dist/fesm2022/ngx-seo-head.mjs',
  withSocialImages: 'dist/fesm2022/ngx-seo-head.mjs',
  VideoObject: 'dist/fesm2022/ngx-seo-head-schema.mjs',
  AggregateRating: 'dist/fesm2022/ngx-seo-head-schema.mjs',
  'ngx-seo-search-preview': 'dist/fesm2022/ngx-seo-head-devtools.mjs',
  'cdk-': 'dist/fesm2022/ngx-seo-head-a11y.mjs',
  '&quot;': 'dist/fesm2022/ngx-seo-head-internal.mjs',
};
const ASKED_FOR = { service: [], schema: ['AggregateRating'] };

for (const [text, file] of Object.entries(OPTIONAL)) {
  assert(readFileSync(file, 'utf8').includes(text), `${file} no longer holds "${text}"`);
}
const base = gzipped(buildApp('base'));
for (const [name, budget] of Object.entries(BUDGETS)) {
  const code = buildApp(name);
  const added = gzipped(code) - base;
  console.log(`tools/bench/apps/${name}.ts adds ${added} gzipped bytes; the budget is ${budget}.`);
  assert.deepEqual(
    Object.keys(OPTIONAL).filter((text) => code.includes(text)),
    ASKED_FOR[name],
  );
  assert(added <= budget, 'over budget');
}
