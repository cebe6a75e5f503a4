// Jest's transformer. esbuild is many times quicker than TypeScript, so it takes every file that
// needs neither Angular's transforms for signal inputs nor the hoisting of `jest.mock`.
const { createHash } = require('node:crypto');
const { readFileSync } = require('node:fs');
const { transformSync, version } = require('esbuild');

const OWN_TEXT = readFileSync(__filename);

let angular;
const angularTransformer = () =>
  (angular ??= require('jest-preset-angular').default.createTransformer({
    tsconfig: '<rootDir>/tsconfig.spec.json',
  }));

const needsAngular = (code, file) =>
  file.endsWith('.ts') && /^\s*@[A-Z]\w*\(|\bjest\.mock\(/m.test(code);

module.exports = {
  getCacheKey(code, file, options) {
    if (needsAngular(code, file)) return angularTransformer().getCacheKey(code, file, options);
    return [OWN_TEXT, version, file, code]
      .reduce((hash, part) => hash.update(part), createHash('sha1'))
      .digest('hex');
  },

  process(code, file, options) {
    if (needsAngular(code, file)) return angularTransformer().process(code, file, options);
    const isOurs = file.endsWith('.ts');
    const result = transformSync(code, {
      loader: isOurs ? 'ts' : 'js',
      format: 'cjs',
      target: 'es2022',
      supported: { 'dynamic-import': false },
      // A test may expect a message to name one of its functions.
      keepNames: file.endsWith('.spec.ts'),
      logLevel: 'error',
      sourcefile: file,
      sourcemap: isOurs,
    });
    return { code: result.code, map: result.map || undefined };
  },
};
