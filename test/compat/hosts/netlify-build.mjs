// Runs hooks of Netlify's build plugin in the current folder, as Netlify's build does.
import { execSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const entry = createRequire(resolve('package.json')).resolve('@netlify/angular-runtime');
const plugin = await import(pathToFileURL(entry));

const fail = (message) => {
  throw new Error(message);
};
const input = {
  netlifyConfig: { build: {}, headers: [] },
  utils: { build: { failBuild: fail, failPlugin: fail } },
  constants: { PUBLISH_DIR: 'dist/shop/browser', INTERNAL_EDGE_FUNCTIONS_SRC: 'dist/edge' },
};

// The argument stands for the site's build command. With `--deploy`, the edge function is written.
const [command, flag] = process.argv.slice(2);
try {
  await plugin.onPreBuild(input);
  execSync(command, { stdio: 'inherit' });
  if (flag === '--deploy') await plugin.onBuild(input);
} finally {
  await plugin.onEnd();
}
