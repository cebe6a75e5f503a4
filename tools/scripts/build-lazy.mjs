// The lazy build: the same source as the eager one, with each `*-loader.lazy.ts` in place of its `*-loader.ts`.
import { execFile } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { promisify } from 'node:util';
import { rollup } from 'rollup';

const COMPILED = resolve('out/lazy');
const FRONT = 'ngx-seo-head';
const NGC = 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js';

/** Compiles file by file, where ng-packagr would give one bundle. It leaves dist/ alone. */
export async function compileLazy() {
  rmSync(COMPILED, { recursive: true, force: true });
  await promisify(execFile)(process.execPath, [NGC, '-p', 'tsconfig.lazy.json']);
}

/** Writes dist/fesm2022/lazy/. An app's bundler makes its own chunks of these files. */
export async function linkLazy() {
  const bundle = await rollup({
    input: {
      [FRONT]: `${COMPILED}/src/public-api.js`,
      'ngx-seo-head-a11y': `${COMPILED}/a11y/public-api.js`,
    },
    plugins: [{ name: 'lazy-loaders', resolveId, load }],
    // The front is the entry file itself, which so also exports the tokens that the engine reads. A
    // file that only passed its exports on would be an empty chunk in an app with a lazy route.
    preserveEntrySignatures: 'allow-extension',
    makeAbsoluteExternalsRelative: false,
    treeshake: { moduleSideEffects: false },
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  await bundle.write({
    dir: 'dist/fesm2022/lazy',
    entryFileNames: '[name].mjs',
    chunkFileNames: '[name].mjs',
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    manualChunks,
    sourcemap: true,
  });
}

const pathOf = (id) => relative(COMPILED, id).replaceAll('\\', '/');

/**
 * Bundlers split by file. If the engine shared `internal` with the front, the devtools or
 * `ngx-seo-head/core`, all that it uses of that file would be in the first page. So the engine and
 * the front each get a copy of what they use. This ends the ids of the front's.
 */
const FRONT_COPY = '?front';

function resolveId(name, importer) {
  if (!importer) return null;
  const path = pathOf(importer);
  if (name.startsWith('.')) {
    const file = `${resolve(dirname(importer), name.replace(/-loader$/, '-loader.lazy'))}.js`;
    return path.endsWith(FRONT_COPY) ? file + FRONT_COPY : file;
  }
  if (name === 'ngx-seo-head/internal')
    return `${COMPILED}/core/internal.js${path.startsWith('src/lib/engine/') ? '' : FRONT_COPY}`;
  const isSibling = name.startsWith('ngx-seo-head/');
  return { id: isSibling ? `../${name.replaceAll('/', '-')}.mjs` : name, external: true };
}

function load(id) {
  const file = id.replace(FRONT_COPY, '');
  return { code: readFileSync(file, 'utf8'), map: readFileSync(`${file}.map`, 'utf8') };
}

/**
 * One file for the front, one for the engine with all that features share, and one for each
 * `import()`. That of the engine only passes on `replay`, as gzip does better with one large file.
 */
function manualChunks(id) {
  const path = pathOf(id);
  if (path.endsWith(FRONT_COPY)) return FRONT;
  if (/^src\/lib\/engine\/(late\/index|features\/(?!joint-rank))|card-address/.test(path))
    return undefined;
  if (/^(src\/lib\/engine|core)\//.test(path)) return 'engine';
  return path.startsWith('src/') ? FRONT : undefined;
}
