// Compiles each `ts` block of README.md, docs/ and the playground's pages as a module of its own,
// and checks the manual's relative links and the index of exports. A block that names a file, as in
// `ts examples/a.ts`, must equal that file, which tests run.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));

const OUT = 'out/docs';
const problems = [];

/** The manual is read in `node_modules` too. npm adds the README and the licence by itself. */
const PACKED = ['README.md', 'LICENSE', ...JSON.parse(readFileSync('package.json', 'utf8')).files];

/** Splits a page into its fenced blocks and its other lines. Lines count from 1. */
function readPage(page) {
  const blocks = [];
  const prose = [];
  let open;
  for (const [index, text] of readFileSync(page, 'utf8').split(/\r?\n/).entries()) {
    const line = index + 1;
    const [, fence, info] = /^\s*(`{3,}|~{3,})\s*([^`]*)$/.exec(text) ?? [];
    if (open && fence?.startsWith(open.fence) && !info) open = undefined;
    else if (open) open.code.push(text);
    else if (fence) blocks.push((open = { page, line, fence, info, code: [] }));
    else prose.push({ line, text });
  }
  if (open) problems.push(`${page}:${open.line} - the code block is never closed`);
  return { page, blocks, prose };
}

/** The anchors that GitHub gives a page's headings. */
function anchorsOf({ prose }) {
  return prose
    .flatMap(({ text }) => /^#+ (.*)/.exec(text)?.[1] ?? [])
    .map((heading) => heading.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, ''))
    .map((heading) => heading.replaceAll(' ', '-'));
}

function checkLinks({ page, prose }, pages) {
  const link = /(?:\]\(|^\[[^\]^]+\]:\s*|\b(?:src|href)=")<?([^\s)">]+)/g;
  for (const { line, text } of prose) {
    for (const [, target] of text.replace(/(`+).*?\1/g, '').matchAll(link)) {
      if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(target)) continue;
      const [path, anchor] = target.split('#').map(decodeURIComponent);
      const file = path ? join(path.startsWith('/') ? '.' : dirname(page), path) : page;
      const linked = pages.find((other) => join(other.page) === join(file));
      if (!existsSync(file)) {
        problems.push(`${page}:${line} - link to a missing file: ${target}`);
      } else if (!PACKED.includes(join(file).split(sep)[0])) {
        problems.push(`${page}:${line} - link to a file that the package lacks: ${target}`);
      } else if (anchor && linked && !anchorsOf(linked).includes(anchor)) {
        problems.push(`${page}:${line} - link to a missing heading: ${target}`);
      }
    }
  }
}

/** The file that a block shows, if it names one. */
function fileOf({ page, info }) {
  const name = info.split(/\s+/)[1];
  return name && join(dirname(page), name);
}

function checkCopy(block) {
  const file = fileOf(block);
  const text = existsSync(file) && readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
  if (text !== `${block.code.join('\n')}\n`)
    problems.push(`${block.page}:${block.line} - the code block differs from ${file}`);
}

function compile(examples) {
  rmSync(OUT, { recursive: true, force: true });
  mkdirSync(OUT, { recursive: true });
  const pageOf = new Map();
  for (const { page, line, code } of examples.filter((block) => !fileOf(block))) {
    const file = `${page.replace(/\W/g, '-')}-${line}.ts`;
    pageOf.set(file, page);
    // The padding gives each line the number that it has in the page.
    writeFileSync(`${OUT}/${file}`, `${'\n'.repeat(line)}${code.join('\n')}\n`);
  }
  const config = {
    extends: '../../tsconfig.json',
    compilerOptions: {
      noEmit: true,
      outDir: 'js',
      moduleDetection: 'force',
      types: ['node', 'jest'],
    },
    angularCompilerOptions: { extendedDiagnostics: { defaultCategory: 'error' } },
    files: [...pageOf.keys(), ...examples.filter(fileOf).map((block) => `../../${fileOf(block)}`)],
  };
  writeFileSync(`${OUT}/tsconfig.json`, JSON.stringify(config, null, 2));

  const compiler = 'node_modules/@angular/compiler-cli';
  const { bin } = JSON.parse(readFileSync(`${compiler}/package.json`, 'utf8'));
  const ngc = spawnSync(process.execPath, [join(compiler, bin.ngc), '-p', OUT], {
    encoding: 'utf8',
  });
  if (ngc.status === 0) return;
  const output = stripVTControlCharacters(`${ngc.stdout ?? ''}${ngc.stderr ?? ''}`).trim();
  problems.push(
    output.replace(/(?:out\/docs\/)?([\w-]+\.ts)/g, (path, file) => pageOf.get(file) ?? path) ||
      `ngc failed: ${ngc.error ?? ngc.signal ?? ngc.status}`,
  );
}

/** The API reports list what is exported. */
function checkIndex(page) {
  const index = readFileSync(page, 'utf8');
  for (const report of readdirSync('tools/api')) {
    const names = readFileSync(`tools/api/${report}`, 'utf8').matchAll(/^export \w+ (\w+)/gm);
    for (const [, name] of names)
      if (!index.includes(`\`${name}\``)) problems.push(`${page} - lacks the export ${name}`);
  }
}

const manual = readdirSync('docs', { recursive: true }).filter((name) => name.endsWith('.md'));
const pages = ['README.md', 'CONTRIBUTING.md', ...manual.map((name) => `docs/${name}`)].map(
  readPage,
);
const playground = readdirSync('.storybook/stories')
  .filter((name) => name.endsWith('.mdx'))
  .map((name) => readPage(`.storybook/stories/${name}`));
const examples = [...pages, ...playground]
  .flatMap(({ blocks }) => blocks)
  .filter(({ info }) => /^(ts|typescript)\b/i.test(info));

for (const page of pages) checkLinks(page, pages);
for (const { page, line, info } of playground.flatMap(({ blocks }) => blocks))
  if (info === 'html')
    problems.push(`${page}:${line} - put the template in a component, so that it is compiled`);
examples.filter(fileOf).forEach(checkCopy);
checkIndex('docs/reference/exports.md');
if (examples.length) compile(examples);
else problems.push('Found no ts example in README.md or docs/.');

if (problems.length) {
  console.error(problems.join('\n'));
  process.exitCode = 1;
} else {
  console.log(`${examples.length} examples compile, and the links of ${pages.length} pages hold.`);
}
