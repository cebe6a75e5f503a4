// Installs the dependencies when they are missing or older than the lock file, so that
// `npm start` and `npm test` work in a fresh clone.
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

function packagesOf(lockFile) {
  try {
    return JSON.parse(readFileSync(lockFile, 'utf8')).packages;
  } catch {
    return {};
  }
}

const installed = packagesOf('node_modules/.package-lock.json');
const isMissing = ([path, { version, optional }]) =>
  path && !optional && installed[path]?.version !== version;

if (Object.entries(packagesOf('package-lock.json')).some(isMissing)) {
  console.log('Installing dependencies…');
  execSync('npm ci --ignore-scripts --include=dev', { stdio: 'inherit' });
}
