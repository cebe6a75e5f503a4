// Builds the package into dist/. The root package.json is the one that is published.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { ngPackagr } from 'ng-packagr';
import { buildCli, FOR_BROWSER, FOR_NODE } from './build-cli.mjs';
import { compileLazy, linkLazy } from './build-lazy.mjs';

// ng-packagr warns of each of our `exports`, as it writes its own into a manifest that is not used.
const { warn } = console;
console.warn = (text) => /conflicting export condition/.test(text) || warn(text);

await Promise.all([
  compileLazy(),
  ngPackagr().forProject('ng-package.json').withTsConfig('tsconfig.lib.json').build(),
]);

// ng-packagr makes dist/ a package of its own. Only its code and types are wanted.
for (const name of readdirSync('dist')) {
  if (name !== 'fesm2022' && name !== 'types') rmSync(`dist/${name}`, { recursive: true });
}

// Entry points import each other by file, so the shared ones need not be in `exports`. The main one
// keeps its name, as a package condition chooses its file.
for (const [folder, extension] of [
  ['dist/fesm2022', 'mjs'],
  ['dist/types', 'js'],
]) {
  for (const name of readdirSync(folder).filter((file) => !file.endsWith('.map'))) {
    const code = readFileSync(`${folder}/${name}`, 'utf8').replace(
      /(from |import\(?\s?)'(ngx-seo-head\/[\w/]+)'/g,
      (_, keyword, entry) => `${keyword}'./${entry.replaceAll('/', '-')}.${extension}'`,
    );
    writeFileSync(`${folder}/${name}`, code);
  }
}

await linkLazy();

await build({ ...FOR_BROWSER, entryPoints: ['core/global.ts'], outfile: 'dist/head.global.js' });
await buildCli('dist');
await build({
  ...FOR_NODE,
  entryPoints: ['schematics/ng-add/index.ts'],
  outfile: 'dist/schematics/ng-add/index.cjs',
  format: 'cjs',
});
for (const file of ['collection.json', 'ng-add/schema.json']) {
  cpSync(`schematics/${file}`, `dist/schematics/${file}`);
}
