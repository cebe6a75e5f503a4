import { execFileSync, execSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';

const PEERS = 'tools/bench/peers';
const built = new Set();
let hasPeers = false;

export function ng(...args) {
  execFileSync(process.execPath, ['node_modules/@angular/cli/bin/ng.js', ...args], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

export function installPeers() {
  if (hasPeers) return;
  execSync('npm ci --ignore-scripts', { cwd: PEERS, stdio: ['ignore', 'ignore', 'inherit'] });
  hasPeers = true;
}

function folderOf(name, { lazy } = {}) {
  return `out/bench/${name}${lazy ? '-lazy' : ''}`;
}

/**
 * Makes a production build of one app against the library in dist/, once in a run, and gives its
 * folder. A name is a file in apps/, such as `service`, or a path, such as `render/base`.
 * The apps of other libraries have the same names under peers/.
 */
export function buildApp(name, { lazy, server, folder = folderOf(name, { lazy }) } = {}) {
  if (built.has(folder)) return folder;
  const isPeer = existsSync(`${PEERS}/${name}.ts`);
  if (isPeer) installPeers();
  const root = isPeer ? PEERS : 'tools/bench';
  const entry = `${root}/${isPeer || name.includes('/') ? '' : 'apps/'}${name}.ts`;
  // A build that fails must not leave an older one to be measured.
  rmSync(folder, { recursive: true, force: true });
  ng(
    'build',
    'bench',
    ...(server ? ['--configuration=server', `--server=${entry}`] : [`--browser=${entry}`]),
    ...(lazy ? ['--configuration=lazy'] : []),
    `--ts-config=${root}/tsconfig.json`,
    `--output-path=${folder}`,
  );
  built.add(folder);
  return folder;
}

/** As `buildApp`, but takes the build of an earlier run where there is one. */
export function reuseApp(name, options) {
  const folder = folderOf(name, options);
  return existsSync(`${folder}/stats.json`) ? folder : buildApp(name, options);
}
