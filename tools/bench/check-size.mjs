// Holds production bundles to a size budget, and checks that they carry nothing unasked for.
import { readdirSync, readFileSync } from 'node:fs';
import { buildApp } from './measure/build.mjs';
import { codeOf, readChunks } from './measure/chunks.mjs';
import { weigh } from './measure/first-page.mjs';

/** The gzipped bytes that a variant may add to the same app without the library. */
const BUDGETS = {
  eager: { all: 23_150 },
  lazy: { first: 2_900, all: 25_650 },
  'features-lazy': { first: 3_250 },
};
const PARTS = { first: 'to the first page', all: 'in all' };

/** Text that only the engine holds. */
const ENGINE = 'the comment that the server left';

/** Text that only optional parts hold. The graph names `VideoObject`, as the schema helpers do. */
const FEATURES = [
  'VideoObject',
  'primaryImageOfPage',
  'BreadcrumbList',
  'withLocales',
  'withSocialImages',
];
const OPTIONAL = [
  ...FEATURES,
  'title-missing',
  'server-mismatch',
  'call-unowned',
  'the translation of',
  'AggregateRating',
  'ngx-seo-search-preview',
  'cdk-',
  '&quot;',
];

/** Goes on after a failure, so that one run tells of all. */
function check(isRight, problem) {
  if (isRight) return;
  console.error(`Failed: ${problem}.`);
  process.exitCode = 1;
}

function checkOptionalParts(name, chunks, askedFor) {
  const code = codeOf(chunks.all);
  for (const text of OPTIONAL) {
    const isAsked = askedFor.includes(text);
    check(code.includes(text) === isAsked, `${name} ${isAsked ? 'lacks' : 'holds'} "${text}"`);
  }
}

function checkNoEmptyChunk(name, chunks) {
  for (const { file, code } of chunks.all)
    check(code.trim(), `${name} loads ${file}, which is empty`);
}

const library = readdirSync('dist', { recursive: true })
  .filter((file) => file.endsWith('.mjs'))
  .map((file) => readFileSync(`dist/${file}`, 'utf8'))
  .join('\n');
for (const text of OPTIONAL) check(library.includes(text), `dist/ no longer holds "${text}"`);

for (const [name, budgets] of Object.entries(BUDGETS)) {
  const { chunks, added } = weigh(name);
  for (const [part, budget] of Object.entries(budgets)) {
    console.log(
      `${name} adds ${added[part]} gzipped bytes ${PARTS[part]}; the budget is ${budget}.`,
    );
    check(added[part] <= budget, `${name} is over budget`);
  }
  checkNoEmptyChunk(name, chunks);
  checkOptionalParts(name, chunks, name === 'features-lazy' ? FEATURES : []);
  check(codeOf(chunks.all).includes(ENGINE), `${name} lacks the engine's "${ENGINE}"`);
  if (name.endsWith('lazy')) {
    check(!codeOf(chunks.first).includes(ENGINE), `the first page of ${name} holds the engine`);
  }
}
checkOptionalParts('schema', readChunks(buildApp('schema')), ['AggregateRating']);
for (const lazy of [false, true]) {
  const chunks = readChunks(buildApp('first-page/new-app', { lazy }));
  checkNoEmptyChunk(`a new app's ${lazy ? 'lazy' : 'eager'} build`, chunks);
}
