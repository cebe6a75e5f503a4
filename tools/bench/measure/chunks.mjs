import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

export function gzipped(code) {
  return gzipSync(code, { level: 9 }).length;
}

export const codeOf = (chunks) => chunks.map(({ code }) => code).join('\n');

/** The bytes that are sent for these chunks, each gzipped by itself. */
export const sizeOf = (chunks) => chunks.reduce((sum, { code }) => sum + gzipped(code), 0);

/**
 * The chunks of a browser build, from esbuild's metafile. `first` are those that the entry and the
 * app's own lazy route import statically. `all` adds those that an `import()` in them leads to.
 * An `import()` in dead code leaves a chunk on disk that nothing refers to, which is in neither.
 */
export function readChunks(folder) {
  const { outputs } = JSON.parse(readFileSync(`${folder}/stats.json`, 'utf8'));
  const entries = Object.keys(outputs).filter(
    (file) =>
      outputs[file].entryPoint?.startsWith('tools/bench/') &&
      !outputs[file].entryPoint.includes('node_modules'),
  );
  const reach = (kinds) => {
    const files = new Set(entries);
    for (const file of files) {
      for (const { path, kind } of outputs[file].imports) if (kinds.includes(kind)) files.add(path);
    }
    return [...files].map((file) => ({
      file,
      code: readFileSync(`${folder}/browser/${file}`, 'utf8'),
      inputs: outputs[file].inputs,
    }));
  };
  return { first: reach(['import-statement']), all: reach(['import-statement', 'dynamic-import']) };
}
