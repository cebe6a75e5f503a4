// Compares each entry point's public API, as built in dist/, with its report in tools/api/.
// With --update, writes the reports instead.
import { mkdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const isUpdate = process.argv.includes('--update');
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
mkdirSync('tools/api', { recursive: true });

for (const [path, { types }] of Object.entries(exports).filter(([, entry]) => entry.types)) {
  const name = path === '.' ? 'ngx-seo-head' : path.slice(2);
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            target: 'es2022',
            module: 'preserve',
            strict: true,
            types: [],
            skipLibCheck: true,
          },
          files: [types],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: 'tools/api',
        reportTempFolder: 'out/api',
        // A type that is not exported still shapes what users may pass.
        includeForgottenExports: true,
      },
    },
  });
  const { succeeded, apiReportChanged } = Extractor.invoke(config, { localBuild: isUpdate });
  if (!succeeded || (apiReportChanged && !isUpdate)) {
    console.error(
      `The API of ${name} differs from its report. If that is meant: npm run check:api "--" --update`,
    );
    process.exitCode = 1;
  }
}
