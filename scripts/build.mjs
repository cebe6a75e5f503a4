// Builds the package into dist/. The root package.json is the one that is published.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { ngPackagr } from 'ng-packagr';

await ngPackagr().forProject('ng-package.json').withTsConfig('tsconfig.lib.json').build();

// ng-packagr makes dist/ a package of its own. Only its code and types are wanted.
for (const name of readdirSync('dist')) {
  if (name !== 'fesm2022' && name !== 'types') rmSync(`dist/${name}`, { recursive: true });
}

// Entry points import each other by file, so the shared one need not be in `exports`.
for (const [folder, extension] of [
  ['dist/fesm2022', 'mjs'],
  ['dist/types', 'js'],
]) {
  for (const name of readdirSync(folder).filter((file) => !file.endsWith('.map'))) {
    const code = readFileSync(`${folder}/${name}`, 'utf8').replace(
      /(from |import\(?\s?)'ngx-seo-head(?:\/(\w+))?'/g,
      (_, keyword, entry) => `${keyword}'./ngx-seo-head${entry ? `-${entry}` : ''}.${extension}'`,
    );
    writeFileSync(`${folder}/${name}`, code);
  }
}
