import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

export const PEERS = ['ngx-meta', 'unhead'];

export function ng(...args) {
  execFileSync(process.execPath, ['node_modules/@angular/cli/bin/ng.js', ...args], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

/** Makes a production build of one app, against the library in dist/, and gives its code. */
export function buildApp(name) {
  const isPeer = PEERS.includes(name);
  ng(
    'build',
    'bench',
    `--browser=tools/bench/${isPeer ? 'peers' : 'apps'}/${name}.ts`,
    `--ts-config=tools/bench/${isPeer ? 'peers/' : ''}tsconfig.json`,
    `--output-path=out/bench/${name}`,
  );
  const folder = `out/bench/${name}/browser`;
  return readdirSync(folder)
    .filter((file) => file.endsWith('.js'))
    .map((file) => readFileSync(`${folder}/${file}`, 'utf8'))
    .join('\n');
}

export function gzipped(code) {
  return gzipSync(code, { level: 9 }).length;
}
