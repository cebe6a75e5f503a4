// Stands in for images/module-url.ts, as Jest runs CommonJS, which has no `import.meta`.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export const MODULE_URL = pathToFileURL(join(__dirname, '../../out/cli-test/cli.mjs')).href;
