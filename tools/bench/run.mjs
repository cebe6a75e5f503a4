// npm run bench [-- browser | server | cli | sitemap | images]: prints the tables of docs/performance.md.
import { execSync } from 'node:child_process';
import { cpus } from 'node:os';
import { measureBrowser } from './measure/browser.mjs';
import { measureCommandLine } from './measure/command-line.mjs';
import { measureImages } from './measure/images.mjs';
import { measureServer } from './measure/server.mjs';
import { measureSitemap } from './measure/sitemap.mjs';
import { measureSize } from './measure/size.mjs';

function installPeers() {
  execSync('npm ci --ignore-scripts', {
    cwd: 'tools/bench/peers',
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

const PARTS = {
  browser() {
    installPeers();
    return measureBrowser(measureSize());
  },
  server: measureServer,
  cli: measureCommandLine,
  sitemap: measureSitemap,
  images() {
    installPeers();
    return measureImages();
  },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`No part is called "${unknown}". There are: ${Object.keys(PARTS)}.`);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of names) await PARTS[name]();
